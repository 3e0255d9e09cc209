/** Present is true, as in HTML. But templates write "false" too, and mean it. */
export const FLAG = {
  converter: { fromAttribute: (text: string | null): boolean => text !== null && text !== 'false' },
};
