# A gateway for production. docs/configuration.md has every key.
publicUrl: ${PUBLIC_URL}
databaseUrl: ${DATABASE_URL}
trustedProxies: [private]
signingKeys: ${SIGNING_KEY:-}
encryption:
  keys: ${ENCRYPTION_KEYS}
retentionDays: 365

agent:
  model:
    provider: ${MODEL_PROVIDER}
    name: ${MODEL_NAME}
    apiKey: ${MODEL_API_KEY:-}
    baseUrl: ${MODEL_URL:-}
  system: You help the members of Acme Health to find care. You give no medical advice.
  shareUser: [name]
  # mcpServers:
  #   scheduling:
  #     url: https://scheduling.acme.example/mcp
  #     headers:
  #       authorization: Bearer ${SCHEDULING_TOKEN}

partners:
  - identifier: acme
    publicKey: pk-acme
    name: Acme Health
    allowedOrigins: [https://app.acme.example]
    identity:
      issuer: https://id.acme.example
      audience: acme-app
    passwordless:
      smsCountries: [US]
    # apiKeys:
    #   - id: operations
    #     publicKeyPem: ${OPERATIONS_PUBLIC_KEY}
    #     scopes: [policies, webhooks]

smtp:
  host: ${SMTP_HOST}
  user: ${SMTP_USER}
  password: ${SMTP_PASSWORD}
  from: Acme Health <codes@acme.example>

# twilio:
#   accountSid: ${TWILIO_ACCOUNT_SID}
#   authToken: ${TWILIO_AUTH_TOKEN}
#   from: '+14155550100'
