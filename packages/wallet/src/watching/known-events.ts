import { parseAbi, parseAbiItem } from 'viem';
import type { AbiEvent } from 'viem';

export const ERC20_TRANSFER = parseAbiItem(
  'event Transfer(address indexed from, address indexed to, uint256 value)',
);

/** The standard events, whose name is enough. A subscription declares any other in full. */
export const KNOWN_EVENTS: readonly AbiEvent[] = [
  ERC20_TRANSFER,
  ...parseAbi([
    'event Approval(address indexed owner, address indexed spender, uint256 value)',
    // ERC-721 and ERC-1155
    'event Transfer(address indexed from, address indexed to, uint256 indexed tokenId)',
    'event Approval(address indexed owner, address indexed approved, uint256 indexed tokenId)',
    'event ApprovalForAll(address indexed owner, address indexed operator, bool approved)',
    'event TransferSingle(address indexed operator, address indexed from, address indexed to, uint256 id, uint256 value)',
    'event TransferBatch(address indexed operator, address indexed from, address indexed to, uint256[] ids, uint256[] values)',
    // ERC-173
    'event OwnershipTransferred(address indexed previousOwner, address indexed newOwner)',
    // ERC-4337
    'event UserOperationEvent(bytes32 indexed userOpHash, address indexed sender, address indexed paymaster, uint256 nonce, bool success, uint256 actualGasCost, uint256 actualGasUsed)',
  ]),
];
