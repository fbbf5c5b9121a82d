// SPDX-License-Identifier: MIT
// Stand-ins with the interfaces of Coinbase Smart Wallet, its factory and SpendPermissionManager,
// whose own code is in no npm package. They have key owners only.
pragma solidity 0.8.28;

contract Wallet {
    struct Call { address target; uint256 value; bytes data; }
    struct Signature { uint256 ownerIndex; bytes signatureData; }
    struct Operation {
        address sender; uint256 nonce; bytes initCode; bytes callData; uint256 callGasLimit;
        uint256 verificationGasLimit; uint256 preVerificationGas; uint256 maxFeePerGas;
        uint256 maxPriorityFeePerGas; bytes paymasterAndData; bytes signature;
    }

    address immutable entryPoint;
    address[] owners;

    constructor(address entryPoint_, bytes[] memory owners_) {
        entryPoint = entryPoint_;
        for (uint256 i; i < owners_.length; i++) owners.push(abi.decode(owners_[i], (address)));
    }

    receive() external payable {}

    function validateUserOp(Operation calldata op, bytes32 hash, uint256 missing) external returns (uint256) {
        require(msg.sender == entryPoint);
        (bool paid, ) = entryPoint.call{value: missing}("");
        paid;
        Signature memory signature = abi.decode(op.signature, (Signature));
        require(signature.signatureData.length == 65);
        (bytes32 r, bytes32 s) = abi.decode(signature.signatureData, (bytes32, bytes32));
        return ecrecover(hash, uint8(signature.signatureData[64]), r, s) == owners[signature.ownerIndex] ? 0 : 1;
    }

    function execute(address target, uint256 value, bytes calldata data) public {
        bool allowed = msg.sender == entryPoint;
        for (uint256 i; i < owners.length; i++) allowed = allowed || msg.sender == owners[i];
        require(allowed, "not an owner");
        (bool done, ) = target.call{value: value}(data);
        require(done, "the call failed");
    }

    function executeBatch(Call[] calldata calls) external {
        for (uint256 i; i < calls.length; i++) execute(calls[i].target, calls[i].value, calls[i].data);
    }
}

contract Factory {
    address immutable entryPoint;

    constructor(address entryPoint_) { entryPoint = entryPoint_; }

    function createAccount(bytes[] memory owners, uint256 nonce) external returns (Wallet) {
        return new Wallet{salt: bytes32(nonce)}(entryPoint, owners);
    }

    function getAddress(bytes[] memory owners, uint256 nonce) external view returns (address) {
        bytes32 code = keccak256(bytes.concat(type(Wallet).creationCode, abi.encode(entryPoint, owners)));
        return address(uint160(uint256(keccak256(abi.encodePacked(hex"ff", this, nonce, code)))));
    }
}

contract Manager {
    struct Permission {
        address account; address spender; address token; uint160 allowance;
        uint48 period; uint48 start; uint48 end; uint256 salt; bytes extraData;
    }

    mapping(bytes32 => bool) approved;
    mapping(bytes32 => bool) revoked;
    mapping(bytes32 => mapping(uint256 => uint256)) spent;

    function getHash(Permission calldata p) public pure returns (bytes32) { return keccak256(abi.encode(p)); }
    function isApproved(Permission calldata p) external view returns (bool) { return approved[getHash(p)]; }
    function isRevoked(Permission calldata p) external view returns (bool) { return revoked[getHash(p)]; }

    function approve(Permission calldata p) external returns (bool) {
        require(msg.sender == p.account && p.allowance > 0 && p.period > 0 && p.start < p.end);
        return approved[getHash(p)] = true;
    }

    function revoke(Permission calldata p) external {
        require(msg.sender == p.account);
        revoked[getHash(p)] = true;
    }

    function spend(Permission calldata p, uint160 value) external {
        bytes32 hash = getHash(p);
        require(msg.sender == p.spender && approved[hash] && !revoked[hash], "no permission");
        require(p.start <= block.timestamp && block.timestamp < p.end, "out of time");
        require((spent[hash][(block.timestamp - p.start) / p.period] += value) <= p.allowance, "over the allowance");
        require(p.token == 0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE, "the stand-in spends only ether");
        Wallet(payable(p.account)).execute(p.spender, value, "");
    }
}
