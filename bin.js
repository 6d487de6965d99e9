#!/usr/bin/env node
// Package managers link a command before they build the package, so this file is not in dist.
import './dist/plugin/main.js'
