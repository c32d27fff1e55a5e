const megabyte = 1024 * 1024;

export const maxFileBytes = 256 * megabyte;
export const maxUnpackedBytes = 1024 * megabyte;
export const maxRecordLength = megabyte;
export const maxJsonDepth = 64;

export const fileTooLarge = 'it is larger than the limit of 256 MB a file';
