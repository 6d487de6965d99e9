/** Gives the attributes and the text. Comments match too, so that a script inside one is passed over. */
export const scriptElement: RegExp = /<!--[^]*?-->|<script((?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?)>([^]*?)<\/script\s*>/dgi
