/** In zip and unzip, all the words after `-x`, up to the next option, are its values. This repeats the option for each. */
export const spreadLists =
  (options: readonly string[]) =>
  (args: string[]): string[] => {
    let open: string | undefined;
    return args.flatMap((arg) => {
      if (!arg.startsWith('-')) return open ? [open, arg] : [arg];
      open = options.includes(arg) ? arg : undefined;
      return open ? [] : [arg];
    });
  };
