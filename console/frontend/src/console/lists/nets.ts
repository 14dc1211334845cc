export const netNames = (): string[] => [];
export const netOf = (_agency: number, _beats: string[]): string[] => [];
