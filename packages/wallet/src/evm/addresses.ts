import { getAddress, isAddress } from 'viem';
import type { Address, Hex } from 'viem';
import { z } from 'zod';

/** For looking things up, where a slip finds nothing. It gives lower case. */
export const anyCaseAddress = z
  .string()
  .regex(/^0x[\da-fA-F]{40}$/, 'must be 0x and 40 hexadecimal digits')
  .transform(lowerCase);

/** For where money goes, and a checksum that is there must hold. */
export const checkedAddress = z
  .string()
  .refine((text): boolean => isAddress(text), 'must be an address, in lower case or checksummed');

/** The same leniency, but it gives the checksummed form that accounts are stored in. */
export const storedAddress = anyCaseAddress.transform((address) => getAddress(address));

export const hexBytes = z
  .string()
  .refine(
    (text) => /^0x[\da-fA-F]*$/.test(text) && text.length % 2 === 0,
    'must be 0x and whole bytes in hexadecimal',
  )
  .transform((text) => text.toLowerCase() as Hex);

export const hexHash = z
  .string()
  .regex(/^0x[\da-fA-F]{64}$/, 'must be 0x and 64 hexadecimal digits')
  .transform((text) => text.toLowerCase() as Hex);

export function lowerCase(address: string): Address {
  return address.toLowerCase() as Address;
}
