/** An instruction as an Anchor IDL describes it. */
export interface InstructionLayout {
  name: string;
  discriminator: readonly number[];
  args: readonly { name: string; type: unknown }[];
}

export interface Idl {
  address: string;
  instructions: readonly InstructionLayout[];
}

export const SYSTEM_PROGRAM = '11111111111111111111111111111111';
export const TOKEN_PROGRAM = 'TokenkegQfeZyiNwAJbNbGKPFXCWuBvf9Ss623VQ5DA';
export const TOKEN_2022_PROGRAM = 'TokenzQdBNbLqP5VEhdkAS6EPFLC1PHnBqCXEpPxuEb';
export const ASSOCIATED_TOKEN_PROGRAM = 'ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL';
export const COMPUTE_BUDGET_PROGRAM = 'ComputeBudget111111111111111111111111111111';
export const MEMO_PROGRAM = 'MemoSq4gqABAXKb96qnH8TysNcWxMyWCqXgDLGmfcHr';

type Arguments = Record<string, string>;

/** The instructions in the order of their tags. `seed` is a string with a length of 8 bytes. */
function program(address: string, tagBytes: number, instructions: Record<string, Arguments>): Idl {
  return {
    address,
    instructions: Object.entries(instructions).map(([name, args], tag) => ({
      name,
      discriminator: [tag, 0, 0, 0].slice(0, tagBytes),
      args: Object.entries(args).map(([argument, type]) => ({ name: argument, type })),
    })),
  };
}

const lamports = { lamports: 'u64' };
const seeded = { base: 'pubkey', seed: 'seed' };
const space = { space: 'u64' };
const owner = { owner: 'pubkey' };
const amount = { amount: 'u64' };
const checkedAmount = { amount: 'u64', decimals: 'u8' };
const newMint = { decimals: 'u8', mint_authority: 'pubkey' };

export const KNOWN_IDLS = {
  SystemProgram: program(SYSTEM_PROGRAM, 4, {
    create_account: { ...lamports, ...space, ...owner },
    assign: owner,
    transfer: lamports,
    create_account_with_seed: { ...seeded, ...lamports, ...space, ...owner },
    advance_nonce_account: {},
    withdraw_nonce_account: lamports,
    initialize_nonce_account: { authority: 'pubkey' },
    authorize_nonce_account: { authority: 'pubkey' },
    allocate: space,
    allocate_with_seed: { ...seeded, ...space, ...owner },
    assign_with_seed: { ...seeded, ...owner },
    transfer_with_seed: { ...lamports, from_seed: 'seed', from_owner: 'pubkey' },
    upgrade_nonce_account: {},
  }),
  TokenProgram: program(TOKEN_PROGRAM, 1, {
    initialize_mint: newMint,
    initialize_account: {},
    initialize_multisig: { m: 'u8' },
    transfer: amount,
    approve: amount,
    revoke: {},
    set_authority: { authority_type: 'u8' },
    mint_to: amount,
    burn: amount,
    close_account: {},
    freeze_account: {},
    thaw_account: {},
    transfer_checked: checkedAmount,
    approve_checked: checkedAmount,
    mint_to_checked: checkedAmount,
    burn_checked: checkedAmount,
    initialize_account2: owner,
    sync_native: {},
    initialize_account3: owner,
    initialize_multisig2: { m: 'u8' },
    initialize_mint2: newMint,
  }),
  AssociatedTokenProgram: program(ASSOCIATED_TOKEN_PROGRAM, 1, {
    create: {},
    create_idempotent: {},
    recover_nested: {},
  }),
};
