import { joinAngular } from '../angular/preload.js'

joinAngular()
