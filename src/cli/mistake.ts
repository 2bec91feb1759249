/** Something the user can put right. It is shown as a sentence, with no stack. */
export class Mistake extends Error {}
