export const analyse = (input: number): number => input;
