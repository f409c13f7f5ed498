---
version: 1
interactions:
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","type":"work"}],"displayName":"Ada
      Quill sp5mcwx8muvcq","emails":[{"primary":true,"type":"work","value":"sp5mcwx8muvcq-ada.mail@example.com"}],"externalId":"sp5mcwx8muvcq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8muvcq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.addresses
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"21f704d6-027f-4350-b9b7-29e0df570997","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.345Z","lastModified":"2026-12-24T19:52:43.345Z","location":"http://127.0.0.1:38545/scim/v2/Users/21f704d6-027f-4350-b9b7-29e0df570997"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8muvcq","active":true,"emails":[{"value":"sp5mcwx8muvcq-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.addresses
    url: http://127.0.0.1:38545/scim/v2/Users/21f704d6-027f-4350-b9b7-29e0df570997
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"21f704d6-027f-4350-b9b7-29e0df570997","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.345Z","lastModified":"2026-12-24T19:52:43.345Z","location":"http://127.0.0.1:38545/scim/v2/Users/21f704d6-027f-4350-b9b7-29e0df570997"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8muvcq","active":true,"emails":[{"value":"sp5mcwx8muvcq-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"addresses":[{"locality":"york","type":"work"}],"displayName":"Ada
      Quill sp5mcwx8muvcq","emails":[{"primary":true,"type":"work","value":"sp5mcwx8muvcq-ada.mail@example.com"}],"externalId":"sp5mcwx8muvcq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8muvcq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.addresses
    url: http://127.0.0.1:38545/scim/v2/Users/21f704d6-027f-4350-b9b7-29e0df570997
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"21f704d6-027f-4350-b9b7-29e0df570997","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.345Z","lastModified":"2026-12-24T19:52:43.361Z","location":"http://127.0.0.1:38545/scim/v2/Users/21f704d6-027f-4350-b9b7-29e0df570997"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8muvcq","active":true,"emails":[{"value":"sp5mcwx8muvcq-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"york","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.addresses
    url: http://127.0.0.1:38545/scim/v2/Users/21f704d6-027f-4350-b9b7-29e0df570997
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"21f704d6-027f-4350-b9b7-29e0df570997","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.345Z","lastModified":"2026-12-24T19:52:43.361Z","location":"http://127.0.0.1:38545/scim/v2/Users/21f704d6-027f-4350-b9b7-29e0df570997"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8muvcq","active":true,"emails":[{"value":"sp5mcwx8muvcq-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"york","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxcmv5xz","emails":[{"primary":true,"type":"work","value":"sp5mcwxcmv5xz-ada.mail@example.com"}],"entitlements":[{"value":"reader"},{"value":"writer"}],"externalId":"sp5mcwxcmv5xz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcmv5xz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.entitlements
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25848758-c5a5-4444-b1e2-0e99cea38083","externalId":"sp5mcwxcmv5xz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.232Z","lastModified":"2026-12-24T19:52:37.232Z","location":"http://127.0.0.1:38545/scim/v2/Users/25848758-c5a5-4444-b1e2-0e99cea38083"},"userName":"sp5mcwxcmv5xz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcmv5xz","active":true,"emails":[{"value":"sp5mcwxcmv5xz-ada.mail@example.com","type":"work","primary":true}],"entitlements":[{"value":"reader"},{"value":"writer"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.entitlements
    url: http://127.0.0.1:38545/scim/v2/Users/25848758-c5a5-4444-b1e2-0e99cea38083
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25848758-c5a5-4444-b1e2-0e99cea38083","externalId":"sp5mcwxcmv5xz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.232Z","lastModified":"2026-12-24T19:52:37.232Z","location":"http://127.0.0.1:38545/scim/v2/Users/25848758-c5a5-4444-b1e2-0e99cea38083"},"userName":"sp5mcwxcmv5xz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcmv5xz","active":true,"emails":[{"value":"sp5mcwxcmv5xz-ada.mail@example.com","type":"work","primary":true}],"entitlements":[{"value":"reader"},{"value":"writer"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxcmv5xz","emails":[{"primary":true,"type":"work","value":"sp5mcwxcmv5xz-ada.mail@example.com"}],"entitlements":[{"value":"reader"}],"externalId":"sp5mcwxcmv5xz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcmv5xz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.entitlements
    url: http://127.0.0.1:38545/scim/v2/Users/25848758-c5a5-4444-b1e2-0e99cea38083
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25848758-c5a5-4444-b1e2-0e99cea38083","externalId":"sp5mcwxcmv5xz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.232Z","lastModified":"2026-12-24T19:52:37.250Z","location":"http://127.0.0.1:38545/scim/v2/Users/25848758-c5a5-4444-b1e2-0e99cea38083"},"userName":"sp5mcwxcmv5xz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcmv5xz","active":true,"emails":[{"value":"sp5mcwxcmv5xz-ada.mail@example.com","type":"work","primary":true}],"entitlements":[{"value":"reader"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.entitlements
    url: http://127.0.0.1:38545/scim/v2/Users/25848758-c5a5-4444-b1e2-0e99cea38083
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25848758-c5a5-4444-b1e2-0e99cea38083","externalId":"sp5mcwxcmv5xz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.232Z","lastModified":"2026-12-24T19:52:37.250Z","location":"http://127.0.0.1:38545/scim/v2/Users/25848758-c5a5-4444-b1e2-0e99cea38083"},"userName":"sp5mcwxcmv5xz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcmv5xz","active":true,"emails":[{"value":"sp5mcwxcmv5xz-ada.mail@example.com","type":"work","primary":true}],"entitlements":[{"value":"reader"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsva8df","emails":[{"primary":true,"type":"work","value":"sp5mcwxsva8df-ada.mail@example.com"}],"externalId":"sp5mcwxsva8df-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsva8df-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.id-of-another
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7dd52d98-f278-428e-a32b-e01d26423032","externalId":"sp5mcwxsva8df-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.076Z","lastModified":"2026-12-24T19:52:46.076Z","location":"http://127.0.0.1:38545/scim/v2/Users/7dd52d98-f278-428e-a32b-e01d26423032"},"userName":"sp5mcwxsva8df-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxsva8df","emails":[{"primary":true,"type":"work","value":"sp5mcwxsva8df-ben.mail@example.com"}],"externalId":"sp5mcwxsva8df-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsva8df-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.id-of-another
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aad766bc-7af5-4596-ae4e-39f7146ed827","externalId":"sp5mcwxsva8df-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.084Z","lastModified":"2026-12-24T19:52:46.084Z","location":"http://127.0.0.1:38545/scim/v2/Users/aad766bc-7af5-4596-ae4e-39f7146ed827"},"userName":"sp5mcwxsva8df-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.id-of-another
    url: http://127.0.0.1:38545/scim/v2/Users/7dd52d98-f278-428e-a32b-e01d26423032
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7dd52d98-f278-428e-a32b-e01d26423032","externalId":"sp5mcwxsva8df-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.076Z","lastModified":"2026-12-24T19:52:46.076Z","location":"http://127.0.0.1:38545/scim/v2/Users/7dd52d98-f278-428e-a32b-e01d26423032"},"userName":"sp5mcwxsva8df-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsva8df","emails":[{"primary":true,"type":"work","value":"sp5mcwxsva8df-ada.mail@example.com"}],"externalId":"sp5mcwxsva8df-ada-ext","id":"aad766bc-7af5-4596-ae4e-39f7146ed827","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsva8df-new@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.id-of-another
    url: http://127.0.0.1:38545/scim/v2/Users/7dd52d98-f278-428e-a32b-e01d26423032
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7dd52d98-f278-428e-a32b-e01d26423032","externalId":"sp5mcwxsva8df-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.076Z","lastModified":"2026-12-24T19:52:46.100Z","location":"http://127.0.0.1:38545/scim/v2/Users/7dd52d98-f278-428e-a32b-e01d26423032"},"userName":"sp5mcwxsva8df-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.id-of-another
    url: http://127.0.0.1:38545/scim/v2/Users/aad766bc-7af5-4596-ae4e-39f7146ed827
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aad766bc-7af5-4596-ae4e-39f7146ed827","externalId":"sp5mcwxsva8df-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.084Z","lastModified":"2026-12-24T19:52:46.084Z","location":"http://127.0.0.1:38545/scim/v2/Users/aad766bc-7af5-4596-ae4e-39f7146ed827"},"userName":"sp5mcwxsva8df-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj24oqy","emails":[{"primary":true,"type":"work","value":"sp5mcwxj24oqy-ada.mail@example.com"}],"externalId":"sp5mcwxj24oqy-ada-ext","locale":"de-DE","name":{"familyName":"Quill","givenName":"Ada"},"preferredLanguage":"fr-FR","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"timezone":"Europe/Berlin","userName":"sp5mcwxj24oqy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.language-and-zone
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dc4062d2-27df-42b1-bb04-a3beb39a6b42","externalId":"sp5mcwxj24oqy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.542Z","lastModified":"2026-12-24T19:52:40.542Z","location":"http://127.0.0.1:38545/scim/v2/Users/dc4062d2-27df-42b1-bb04-a3beb39a6b42"},"userName":"sp5mcwxj24oqy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj24oqy","preferredLanguage":"fr-FR","locale":"de-DE","timezone":"Europe/Berlin","active":true,"emails":[{"value":"sp5mcwxj24oqy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.language-and-zone
    url: http://127.0.0.1:38545/scim/v2/Users/dc4062d2-27df-42b1-bb04-a3beb39a6b42
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dc4062d2-27df-42b1-bb04-a3beb39a6b42","externalId":"sp5mcwxj24oqy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.542Z","lastModified":"2026-12-24T19:52:40.542Z","location":"http://127.0.0.1:38545/scim/v2/Users/dc4062d2-27df-42b1-bb04-a3beb39a6b42"},"userName":"sp5mcwxj24oqy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj24oqy","preferredLanguage":"fr-FR","locale":"de-DE","timezone":"Europe/Berlin","active":true,"emails":[{"value":"sp5mcwxj24oqy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj24oqy","emails":[{"primary":true,"type":"work","value":"sp5mcwxj24oqy-ada.mail@example.com"}],"externalId":"sp5mcwxj24oqy-ada-ext","locale":"en-GB","name":{"familyName":"Quill","givenName":"Ada"},"preferredLanguage":"en-US","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"timezone":"America/New_York","userName":"sp5mcwxj24oqy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.language-and-zone
    url: http://127.0.0.1:38545/scim/v2/Users/dc4062d2-27df-42b1-bb04-a3beb39a6b42
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dc4062d2-27df-42b1-bb04-a3beb39a6b42","externalId":"sp5mcwxj24oqy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.542Z","lastModified":"2026-12-24T19:52:40.568Z","location":"http://127.0.0.1:38545/scim/v2/Users/dc4062d2-27df-42b1-bb04-a3beb39a6b42"},"userName":"sp5mcwxj24oqy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj24oqy","preferredLanguage":"en-US","locale":"en-GB","timezone":"America/New_York","active":true,"emails":[{"value":"sp5mcwxj24oqy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.language-and-zone
    url: http://127.0.0.1:38545/scim/v2/Users/dc4062d2-27df-42b1-bb04-a3beb39a6b42
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dc4062d2-27df-42b1-bb04-a3beb39a6b42","externalId":"sp5mcwxj24oqy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.542Z","lastModified":"2026-12-24T19:52:40.568Z","location":"http://127.0.0.1:38545/scim/v2/Users/dc4062d2-27df-42b1-bb04-a3beb39a6b42"},"userName":"sp5mcwxj24oqy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj24oqy","preferredLanguage":"en-US","locale":"en-GB","timezone":"America/New_York","active":true,"emails":[{"value":"sp5mcwxj24oqy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxf02z74","emails":[{"primary":true,"type":"work","value":"sp5mcwxf02z74-ada.mail@example.com"}],"externalId":"sp5mcwxf02z74-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"nickName":"addie","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf02z74-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.nick-name
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b1daa05f-0afc-446e-b0ac-acc562e8de91","externalId":"sp5mcwxf02z74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.496Z","lastModified":"2026-12-24T19:52:40.496Z","location":"http://127.0.0.1:38545/scim/v2/Users/b1daa05f-0afc-446e-b0ac-acc562e8de91"},"userName":"sp5mcwxf02z74-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf02z74","nickName":"addie","active":true,"emails":[{"value":"sp5mcwxf02z74-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.nick-name
    url: http://127.0.0.1:38545/scim/v2/Users/b1daa05f-0afc-446e-b0ac-acc562e8de91
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b1daa05f-0afc-446e-b0ac-acc562e8de91","externalId":"sp5mcwxf02z74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.496Z","lastModified":"2026-12-24T19:52:40.496Z","location":"http://127.0.0.1:38545/scim/v2/Users/b1daa05f-0afc-446e-b0ac-acc562e8de91"},"userName":"sp5mcwxf02z74-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf02z74","nickName":"addie","active":true,"emails":[{"value":"sp5mcwxf02z74-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxf02z74","emails":[{"primary":true,"type":"work","value":"sp5mcwxf02z74-ada.mail@example.com"}],"externalId":"sp5mcwxf02z74-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"nickName":"owl","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf02z74-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.nick-name
    url: http://127.0.0.1:38545/scim/v2/Users/b1daa05f-0afc-446e-b0ac-acc562e8de91
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b1daa05f-0afc-446e-b0ac-acc562e8de91","externalId":"sp5mcwxf02z74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.496Z","lastModified":"2026-12-24T19:52:40.509Z","location":"http://127.0.0.1:38545/scim/v2/Users/b1daa05f-0afc-446e-b0ac-acc562e8de91"},"userName":"sp5mcwxf02z74-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf02z74","nickName":"owl","active":true,"emails":[{"value":"sp5mcwxf02z74-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.nick-name
    url: http://127.0.0.1:38545/scim/v2/Users/b1daa05f-0afc-446e-b0ac-acc562e8de91
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b1daa05f-0afc-446e-b0ac-acc562e8de91","externalId":"sp5mcwxf02z74-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.496Z","lastModified":"2026-12-24T19:52:40.509Z","location":"http://127.0.0.1:38545/scim/v2/Users/b1daa05f-0afc-446e-b0ac-acc562e8de91"},"userName":"sp5mcwxf02z74-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf02z74","nickName":"owl","active":true,"emails":[{"value":"sp5mcwxf02z74-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjqqrtu","emails":[{"primary":true,"type":"work","value":"sp5mcwxjqqrtu-ada.mail@example.com"}],"externalId":"sp5mcwxjqqrtu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"value":"reader"},{"value":"writer"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjqqrtu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.roles
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ea94e31-2b7e-4d94-9f10-ec007adb5d47","externalId":"sp5mcwxjqqrtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.204Z","lastModified":"2026-12-24T19:52:37.204Z","location":"http://127.0.0.1:38545/scim/v2/Users/2ea94e31-2b7e-4d94-9f10-ec007adb5d47"},"userName":"sp5mcwxjqqrtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjqqrtu","active":true,"emails":[{"value":"sp5mcwxjqqrtu-ada.mail@example.com","type":"work","primary":true}],"roles":[{"value":"reader"},{"value":"writer"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.roles
    url: http://127.0.0.1:38545/scim/v2/Users/2ea94e31-2b7e-4d94-9f10-ec007adb5d47
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ea94e31-2b7e-4d94-9f10-ec007adb5d47","externalId":"sp5mcwxjqqrtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.204Z","lastModified":"2026-12-24T19:52:37.204Z","location":"http://127.0.0.1:38545/scim/v2/Users/2ea94e31-2b7e-4d94-9f10-ec007adb5d47"},"userName":"sp5mcwxjqqrtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjqqrtu","active":true,"emails":[{"value":"sp5mcwxjqqrtu-ada.mail@example.com","type":"work","primary":true}],"roles":[{"value":"reader"},{"value":"writer"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjqqrtu","emails":[{"primary":true,"type":"work","value":"sp5mcwxjqqrtu-ada.mail@example.com"}],"externalId":"sp5mcwxjqqrtu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"value":"reader"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjqqrtu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.roles
    url: http://127.0.0.1:38545/scim/v2/Users/2ea94e31-2b7e-4d94-9f10-ec007adb5d47
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ea94e31-2b7e-4d94-9f10-ec007adb5d47","externalId":"sp5mcwxjqqrtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.204Z","lastModified":"2026-12-24T19:52:37.216Z","location":"http://127.0.0.1:38545/scim/v2/Users/2ea94e31-2b7e-4d94-9f10-ec007adb5d47"},"userName":"sp5mcwxjqqrtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjqqrtu","active":true,"emails":[{"value":"sp5mcwxjqqrtu-ada.mail@example.com","type":"work","primary":true}],"roles":[{"value":"reader"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.roles
    url: http://127.0.0.1:38545/scim/v2/Users/2ea94e31-2b7e-4d94-9f10-ec007adb5d47
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ea94e31-2b7e-4d94-9f10-ec007adb5d47","externalId":"sp5mcwxjqqrtu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.204Z","lastModified":"2026-12-24T19:52:37.216Z","location":"http://127.0.0.1:38545/scim/v2/Users/2ea94e31-2b7e-4d94-9f10-ec007adb5d47"},"userName":"sp5mcwxjqqrtu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjqqrtu","active":true,"emails":[{"value":"sp5mcwxjqqrtu-ada.mail@example.com","type":"work","primary":true}],"roles":[{"value":"reader"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx953ueb","emails":[{"primary":true,"type":"work","value":"sp5mcwx953ueb-ada.mail@example.com"}],"externalId":"sp5mcwx953ueb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"Engineer","userName":"sp5mcwx953ueb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.title
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"554503fb-8cd7-49e0-bfec-47b7db38369e","externalId":"sp5mcwx953ueb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.458Z","lastModified":"2026-12-24T19:52:40.458Z","location":"http://127.0.0.1:38545/scim/v2/Users/554503fb-8cd7-49e0-bfec-47b7db38369e"},"userName":"sp5mcwx953ueb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx953ueb","title":"Engineer","active":true,"emails":[{"value":"sp5mcwx953ueb-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.title
    url: http://127.0.0.1:38545/scim/v2/Users/554503fb-8cd7-49e0-bfec-47b7db38369e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"554503fb-8cd7-49e0-bfec-47b7db38369e","externalId":"sp5mcwx953ueb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.458Z","lastModified":"2026-12-24T19:52:40.458Z","location":"http://127.0.0.1:38545/scim/v2/Users/554503fb-8cd7-49e0-bfec-47b7db38369e"},"userName":"sp5mcwx953ueb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx953ueb","title":"Engineer","active":true,"emails":[{"value":"sp5mcwx953ueb-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx953ueb","emails":[{"primary":true,"type":"work","value":"sp5mcwx953ueb-ada.mail@example.com"}],"externalId":"sp5mcwx953ueb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"Head
      of Research","userName":"sp5mcwx953ueb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.title
    url: http://127.0.0.1:38545/scim/v2/Users/554503fb-8cd7-49e0-bfec-47b7db38369e
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"554503fb-8cd7-49e0-bfec-47b7db38369e","externalId":"sp5mcwx953ueb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.458Z","lastModified":"2026-12-24T19:52:40.474Z","location":"http://127.0.0.1:38545/scim/v2/Users/554503fb-8cd7-49e0-bfec-47b7db38369e"},"userName":"sp5mcwx953ueb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx953ueb","title":"Head of Research","active":true,"emails":[{"value":"sp5mcwx953ueb-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.title
    url: http://127.0.0.1:38545/scim/v2/Users/554503fb-8cd7-49e0-bfec-47b7db38369e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"554503fb-8cd7-49e0-bfec-47b7db38369e","externalId":"sp5mcwx953ueb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.458Z","lastModified":"2026-12-24T19:52:40.474Z","location":"http://127.0.0.1:38545/scim/v2/Users/554503fb-8cd7-49e0-bfec-47b7db38369e"},"userName":"sp5mcwx953ueb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx953ueb","title":"Head of Research","active":true,"emails":[{"value":"sp5mcwx953ueb-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
