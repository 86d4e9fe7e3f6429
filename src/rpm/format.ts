export const LEAD_MAGIC = 0xedabeedb;
export const LEAD_SIZE = 96;
export const HEADER_MAGIC = 0x8eade801;

export const Tag = {
  name: 1000,
  sourceRpm: 1044,
} as const;
