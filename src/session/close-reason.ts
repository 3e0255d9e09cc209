/** Why a menu closed. */
export type CloseReason =
  | 'select'
  | 'escape'
  | 'tab'
  | 'outside'
  | 'blur'
  | 'scroll'
  | 'removed'
  | 'replaced'
  | 'empty'
  | 'api';
