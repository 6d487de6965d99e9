/** Why a site can be left, and what would let the compiler decide it. */
export const reasons = {
  reassigned: {
    cause: 'the variable or field can hold something other than this logger',
    fix: 'Keep the logger in a constant, or in a class field that is assigned once.',
  },
  replaced: {
    cause: 'other code puts something else into the field or export that holds this logger',
    fix: 'List the callee under calls, if its calls should go whichever logger it is.',
  },
  overwritten: {
    cause: 'the program assigns to this method',
    fix: 'Use a sink or the options of the logger instead of replacing its methods.',
  },
  'mutable-object': {
    cause: 'the logger is read from an object that other code can change',
    fix: 'Export the logger itself, or wrap the object in Object.freeze.',
  },
  'computed-method': {
    cause: 'the level is only known at run time',
    fix: 'Name the level in the call, as in log.debug(...).',
  },
  'computed-mask': {
    cause: 'the labels are only known at run time',
    fix: 'Build the mask from constants, as in log.at(L.net | L.db, ...).',
  },
  'computed-verbosity': {
    cause: 'the verbosity is only known at run time',
    fix: 'Pass a constant from 0 to 5.',
  },
  'unknown-labels': {
    cause: "the logger's table of labels cannot be read, or has no label for this mask",
    fix: 'Give the logger a constant table, and take the mask from that table.',
  },
  'unknown-name': {
    cause: "the logger's name is only known at run time, and an override may match it",
    fix: 'Give the logger a constant name, or match its parent in overrides.',
  },
  'value-used': {
    cause: 'the program uses what the call returns',
    fix: 'Make the call a statement of its own.',
  },
  'does-more': {
    cause: 'the call does more than log',
    fix: 'Move the callback or the other work out of the log call.',
  },
  paired: {
    cause: 'the other half of this group, timer or counter stays, or may',
    fix: 'Open and close it in one function, with the methods spelt out.',
  },
  'library-decides': {
    cause: 'the call is kept, and a test in front of it would save nothing or could change its output',
    fix: 'Set its toggle to false to remove it.',
  },
  'program-output': {
    cause: 'a dependency may print its results this way in a build for Node',
    fix: 'To remove it, name its files in an override.',
  },
  'put-back': {
    cause: 'logshake removed the call, but the output holds it all the same',
    fix: 'Find the tool that reads or copies the file again, and run logshake on what that tool makes.',
  },
  kept: {
    cause: 'a logshake-keep comment stands above it',
    fix: 'Delete the comment.',
  },
} as const

export type Reason = keyof typeof reasons
