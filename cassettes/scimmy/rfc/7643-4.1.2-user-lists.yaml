---
version: 1
interactions:
- request:
    body: '{"active":true,"addresses":[{"formatted":"12 mill lane\nfloor 3\nsalem","streetAddress":"12
      mill lane\nfloor 3","type":"work"}],"displayName":"Ada Quill sp5mcwxskvuxl","emails":[{"primary":true,"type":"work","value":"sp5mcwxskvuxl-ada.mail@example.com"}],"externalId":"sp5mcwxskvuxl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxskvuxl-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.address-lines
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"418ecaf0-4004-4c9e-a277-7fcd3c0ede28","externalId":"sp5mcwxskvuxl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.382Z","lastModified":"2026-12-24T22:34:45.382Z","location":"http://127.0.0.1:43367/scim/v2/Users/418ecaf0-4004-4c9e-a277-7fcd3c0ede28"},"userName":"sp5mcwxskvuxl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxskvuxl","active":true,"emails":[{"value":"sp5mcwxskvuxl-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"formatted":"12
      mill lane\nfloor 3\nsalem","streetAddress":"12 mill lane\nfloor 3","type":"work"}]}'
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
      - rfc.user.address-lines
    url: http://127.0.0.1:43367/scim/v2/Users/418ecaf0-4004-4c9e-a277-7fcd3c0ede28
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"418ecaf0-4004-4c9e-a277-7fcd3c0ede28","externalId":"sp5mcwxskvuxl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.382Z","lastModified":"2026-12-24T22:34:45.382Z","location":"http://127.0.0.1:43367/scim/v2/Users/418ecaf0-4004-4c9e-a277-7fcd3c0ede28"},"userName":"sp5mcwxskvuxl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxskvuxl","active":true,"emails":[{"value":"sp5mcwxskvuxl-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"formatted":"12
      mill lane\nfloor 3\nsalem","streetAddress":"12 mill lane\nfloor 3","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"addresses":[{"country":"US","locality":"salem","postalCode":"01970","region":"MA","streetAddress":"12
      mill lane","type":"work"},{"locality":"york","type":"home"}],"displayName":"Ada
      Quill sp5mcwxrhl1u5","emails":[{"primary":true,"type":"work","value":"sp5mcwxrhl1u5-ada.mail@example.com"}],"externalId":"sp5mcwxrhl1u5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrhl1u5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.addresses
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2757a732-a2f0-4938-b1e5-3b2ff9e2e7a9","externalId":"sp5mcwxrhl1u5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.839Z","lastModified":"2026-12-24T22:34:36.839Z","location":"http://127.0.0.1:43367/scim/v2/Users/2757a732-a2f0-4938-b1e5-3b2ff9e2e7a9"},"userName":"sp5mcwxrhl1u5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrhl1u5","active":true,"emails":[{"value":"sp5mcwxrhl1u5-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"12
      mill lane","locality":"salem","region":"MA","postalCode":"01970","country":"US","type":"work"},{"locality":"york","type":"home"}]}'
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
      - rfc.user.addresses
    url: http://127.0.0.1:43367/scim/v2/Users/2757a732-a2f0-4938-b1e5-3b2ff9e2e7a9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2757a732-a2f0-4938-b1e5-3b2ff9e2e7a9","externalId":"sp5mcwxrhl1u5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.839Z","lastModified":"2026-12-24T22:34:36.839Z","location":"http://127.0.0.1:43367/scim/v2/Users/2757a732-a2f0-4938-b1e5-3b2ff9e2e7a9"},"userName":"sp5mcwxrhl1u5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrhl1u5","active":true,"emails":[{"value":"sp5mcwxrhl1u5-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"12
      mill lane","locality":"salem","region":"MA","postalCode":"01970","country":"US","type":"work"},{"locality":"york","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvthzh9","emails":[{"primary":true,"type":"work","value":"sp5mcwxvthzh9-ada.mail@example.com"}],"externalId":"sp5mcwxvthzh9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvthzh9-ada@example.com","x509Certificates":[{"value":"MIIBHzCB0qADAgECAgEBMAUGAytlcDAOMQwwCgYDVQQDDANhZGEwIBcNMjYxMjIwMDUyMjA5WhgPMjEyNjExMjYwNTIyMDlaMA4xDDAKBgNVBAMMA2FkYTAqMAUGAytlcAMhAKEJelbSmY4nCHsJ/lXVS+NNrZ5DbtOfJ+M+QAsG2dJzo1MwUTAdBgNVHQ4EFgQUumem/AUsRPqF6Cktb3ZrIBUtn/YwHwYDVR0jBBgwFoAUumem/AUsRPqF6Cktb3ZrIBUtn/YwDwYDVR0TAQH/BAUwAwEB/zAFBgMrZXADQQCXgKo6+Z7cGkJVe2KDUfxxPKuibs89DxMNU8cx6ug3lLMW53uWro8t5+c0+rJ+YcQCSt3eVoXJ6YUTkozvki0I"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.certificates
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"848f9356-ad11-46f0-b2b0-63f72995c6ab","externalId":"sp5mcwxvthzh9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.141Z","lastModified":"2026-12-24T22:35:16.141Z","location":"http://127.0.0.1:43367/scim/v2/Users/848f9356-ad11-46f0-b2b0-63f72995c6ab"},"userName":"sp5mcwxvthzh9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvthzh9","active":true,"emails":[{"value":"sp5mcwxvthzh9-ada.mail@example.com","type":"work","primary":true}],"x509Certificates":[{"value":"MIIBHzCB0qADAgECAgEBMAUGAytlcDAOMQwwCgYDVQQDDANhZGEwIBcNMjYxMjIwMDUyMjA5WhgPMjEyNjExMjYwNTIyMDlaMA4xDDAKBgNVBAMMA2FkYTAqMAUGAytlcAMhAKEJelbSmY4nCHsJ/lXVS+NNrZ5DbtOfJ+M+QAsG2dJzo1MwUTAdBgNVHQ4EFgQUumem/AUsRPqF6Cktb3ZrIBUtn/YwHwYDVR0jBBgwFoAUumem/AUsRPqF6Cktb3ZrIBUtn/YwDwYDVR0TAQH/BAUwAwEB/zAFBgMrZXADQQCXgKo6+Z7cGkJVe2KDUfxxPKuibs89DxMNU8cx6ug3lLMW53uWro8t5+c0+rJ+YcQCSt3eVoXJ6YUTkozvki0I"}]}'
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
      - rfc.user.certificates
    url: http://127.0.0.1:43367/scim/v2/Users/848f9356-ad11-46f0-b2b0-63f72995c6ab
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"848f9356-ad11-46f0-b2b0-63f72995c6ab","externalId":"sp5mcwxvthzh9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.141Z","lastModified":"2026-12-24T22:35:16.141Z","location":"http://127.0.0.1:43367/scim/v2/Users/848f9356-ad11-46f0-b2b0-63f72995c6ab"},"userName":"sp5mcwxvthzh9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvthzh9","active":true,"emails":[{"value":"sp5mcwxvthzh9-ada.mail@example.com","type":"work","primary":true}],"x509Certificates":[{"value":"MIIBHzCB0qADAgECAgEBMAUGAytlcDAOMQwwCgYDVQQDDANhZGEwIBcNMjYxMjIwMDUyMjA5WhgPMjEyNjExMjYwNTIyMDlaMA4xDDAKBgNVBAMMA2FkYTAqMAUGAytlcAMhAKEJelbSmY4nCHsJ/lXVS+NNrZ5DbtOfJ+M+QAsG2dJzo1MwUTAdBgNVHQ4EFgQUumem/AUsRPqF6Cktb3ZrIBUtn/YwHwYDVR0jBBgwFoAUumem/AUsRPqF6Cktb3ZrIBUtn/YwDwYDVR0TAQH/BAUwAwEB/zAFBgMrZXADQQCXgKo6+Z7cGkJVe2KDUfxxPKuibs89DxMNU8cx6ug3lLMW53uWro8t5+c0+rJ+YcQCSt3eVoXJ6YUTkozvki0I"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7anye3","emails":[{"primary":true,"type":"work","value":"sp5mcwx7anye3-ada.mail@EXAMPLE.COM"}],"externalId":"sp5mcwx7anye3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7anye3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.email-canonical
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5376df88-c599-42fb-b6f2-061cffefe232","externalId":"sp5mcwx7anye3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.914Z","lastModified":"2026-12-24T22:35:18.914Z","location":"http://127.0.0.1:43367/scim/v2/Users/5376df88-c599-42fb-b6f2-061cffefe232"},"userName":"sp5mcwx7anye3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7anye3","active":true,"emails":[{"value":"sp5mcwx7anye3-ada.mail@EXAMPLE.COM","type":"work","primary":true}]}'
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
      - rfc.user.email-canonical
    url: http://127.0.0.1:43367/scim/v2/Users/5376df88-c599-42fb-b6f2-061cffefe232
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5376df88-c599-42fb-b6f2-061cffefe232","externalId":"sp5mcwx7anye3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.914Z","lastModified":"2026-12-24T22:35:18.914Z","location":"http://127.0.0.1:43367/scim/v2/Users/5376df88-c599-42fb-b6f2-061cffefe232"},"userName":"sp5mcwx7anye3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7anye3","active":true,"emails":[{"value":"sp5mcwx7anye3-ada.mail@EXAMPLE.COM","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx834zoi","emails":[{"primary":true,"type":"work","value":"sp5mcwx834zoi-ada.mail@example.com"},{"type":"home","value":"sp5mcwx834zoi-home@example.com"},{"type":"other","value":"sp5mcwx834zoi-club@example.com"}],"externalId":"sp5mcwx834zoi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx834zoi-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.emails
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"56fdfd04-0c30-4031-b17d-4a8b0d74b2fb","externalId":"sp5mcwx834zoi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.537Z","lastModified":"2026-12-24T22:34:36.537Z","location":"http://127.0.0.1:43367/scim/v2/Users/56fdfd04-0c30-4031-b17d-4a8b0d74b2fb"},"userName":"sp5mcwx834zoi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx834zoi","active":true,"emails":[{"value":"sp5mcwx834zoi-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx834zoi-home@example.com","type":"home"},{"value":"sp5mcwx834zoi-club@example.com","type":"other"}]}'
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
      - rfc.user.emails
    url: http://127.0.0.1:43367/scim/v2/Users/56fdfd04-0c30-4031-b17d-4a8b0d74b2fb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"56fdfd04-0c30-4031-b17d-4a8b0d74b2fb","externalId":"sp5mcwx834zoi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.537Z","lastModified":"2026-12-24T22:34:36.537Z","location":"http://127.0.0.1:43367/scim/v2/Users/56fdfd04-0c30-4031-b17d-4a8b0d74b2fb"},"userName":"sp5mcwx834zoi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx834zoi","active":true,"emails":[{"value":"sp5mcwx834zoi-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx834zoi-home@example.com","type":"home"},{"value":"sp5mcwx834zoi-club@example.com","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxgmgz4c","emails":[{"primary":true,"type":"work","value":"sp5mcwxgmgz4c-ada.mail@example.com"}],"entitlements":[{"value":"reader"},{"value":"writer"}],"externalId":"sp5mcwxgmgz4c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgmgz4c-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.entitlements
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2759dcf2-31c1-4fa9-99af-015f09d23d13","externalId":"sp5mcwxgmgz4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.717Z","lastModified":"2026-12-24T22:34:36.717Z","location":"http://127.0.0.1:43367/scim/v2/Users/2759dcf2-31c1-4fa9-99af-015f09d23d13"},"userName":"sp5mcwxgmgz4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgmgz4c","active":true,"emails":[{"value":"sp5mcwxgmgz4c-ada.mail@example.com","type":"work","primary":true}],"entitlements":[{"value":"reader"},{"value":"writer"}]}'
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
      - rfc.user.entitlements
    url: http://127.0.0.1:43367/scim/v2/Users/2759dcf2-31c1-4fa9-99af-015f09d23d13
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2759dcf2-31c1-4fa9-99af-015f09d23d13","externalId":"sp5mcwxgmgz4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.717Z","lastModified":"2026-12-24T22:34:36.717Z","location":"http://127.0.0.1:43367/scim/v2/Users/2759dcf2-31c1-4fa9-99af-015f09d23d13"},"userName":"sp5mcwxgmgz4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgmgz4c","active":true,"emails":[{"value":"sp5mcwxgmgz4c-ada.mail@example.com","type":"work","primary":true}],"entitlements":[{"value":"reader"},{"value":"writer"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxgo6wmf","emails":[{"primary":true,"type":"work","value":"sp5mcwxgo6wmf-ada.mail@example.com"}],"externalId":"sp5mcwxgo6wmf-ada-ext","ims":[{"type":"xmpp","value":"sp5mcwxgo6wmf@example.com"},{"type":"skype","value":"sp5mcwxgo6wmf"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgo6wmf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.ims
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c053ae25-daba-4bad-b6b4-250c67dc2d1c","externalId":"sp5mcwxgo6wmf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.114Z","lastModified":"2026-12-24T22:35:16.114Z","location":"http://127.0.0.1:43367/scim/v2/Users/c053ae25-daba-4bad-b6b4-250c67dc2d1c"},"userName":"sp5mcwxgo6wmf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgo6wmf","active":true,"emails":[{"value":"sp5mcwxgo6wmf-ada.mail@example.com","type":"work","primary":true}],"ims":[{"value":"sp5mcwxgo6wmf@example.com","type":"xmpp"},{"value":"sp5mcwxgo6wmf","type":"skype"}]}'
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
      - rfc.user.ims
    url: http://127.0.0.1:43367/scim/v2/Users/c053ae25-daba-4bad-b6b4-250c67dc2d1c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c053ae25-daba-4bad-b6b4-250c67dc2d1c","externalId":"sp5mcwxgo6wmf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.114Z","lastModified":"2026-12-24T22:35:16.114Z","location":"http://127.0.0.1:43367/scim/v2/Users/c053ae25-daba-4bad-b6b4-250c67dc2d1c"},"userName":"sp5mcwxgo6wmf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgo6wmf","active":true,"emails":[{"value":"sp5mcwxgo6wmf-ada.mail@example.com","type":"work","primary":true}],"ims":[{"value":"sp5mcwxgo6wmf@example.com","type":"xmpp"},{"value":"sp5mcwxgo6wmf","type":"skype"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxinhb1m","emails":[{"primary":true,"type":"work","value":"sp5mcwxinhb1m-ada.mail@example.com"}],"externalId":"sp5mcwxinhb1m-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"phoneNumbers":[{"type":"work","value":"tel:+1-201-555-0142"},{"type":"mobile","value":"tel:+1-201-555-0177"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxinhb1m-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.phone-numbers
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c636ac02-4df6-43ac-a35a-6521c8965a32","externalId":"sp5mcwxinhb1m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.304Z","lastModified":"2026-12-24T22:34:45.304Z","location":"http://127.0.0.1:43367/scim/v2/Users/c636ac02-4df6-43ac-a35a-6521c8965a32"},"userName":"sp5mcwxinhb1m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxinhb1m","active":true,"emails":[{"value":"sp5mcwxinhb1m-ada.mail@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"},{"value":"tel:+1-201-555-0177","type":"mobile"}]}'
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
      - rfc.user.phone-numbers
    url: http://127.0.0.1:43367/scim/v2/Users/c636ac02-4df6-43ac-a35a-6521c8965a32
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c636ac02-4df6-43ac-a35a-6521c8965a32","externalId":"sp5mcwxinhb1m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.304Z","lastModified":"2026-12-24T22:34:45.304Z","location":"http://127.0.0.1:43367/scim/v2/Users/c636ac02-4df6-43ac-a35a-6521c8965a32"},"userName":"sp5mcwxinhb1m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxinhb1m","active":true,"emails":[{"value":"sp5mcwxinhb1m-ada.mail@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"},{"value":"tel:+1-201-555-0177","type":"mobile"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxedz5b0","emails":[{"primary":true,"type":"work","value":"sp5mcwxedz5b0-ada.mail@example.com"}],"externalId":"sp5mcwxedz5b0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"photos":[{"type":"photo","value":"https://example.com/ada.png"},{"type":"thumbnail","value":"https://example.com/small.png"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxedz5b0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.photos
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b77ab43-cda5-441b-8add-dfe13e426003","externalId":"sp5mcwxedz5b0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.128Z","lastModified":"2026-12-24T22:35:16.128Z","location":"http://127.0.0.1:43367/scim/v2/Users/2b77ab43-cda5-441b-8add-dfe13e426003"},"userName":"sp5mcwxedz5b0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxedz5b0","active":true,"emails":[{"value":"sp5mcwxedz5b0-ada.mail@example.com","type":"work","primary":true}],"photos":[{"value":"https://example.com/ada.png","type":"photo"},{"value":"https://example.com/small.png","type":"thumbnail"}]}'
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
      - rfc.user.photos
    url: http://127.0.0.1:43367/scim/v2/Users/2b77ab43-cda5-441b-8add-dfe13e426003
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b77ab43-cda5-441b-8add-dfe13e426003","externalId":"sp5mcwxedz5b0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.128Z","lastModified":"2026-12-24T22:35:16.128Z","location":"http://127.0.0.1:43367/scim/v2/Users/2b77ab43-cda5-441b-8add-dfe13e426003"},"userName":"sp5mcwxedz5b0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxedz5b0","active":true,"emails":[{"value":"sp5mcwxedz5b0-ada.mail@example.com","type":"work","primary":true}],"photos":[{"value":"https://example.com/ada.png","type":"photo"},{"value":"https://example.com/small.png","type":"thumbnail"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjgyb3q","emails":[{"primary":true,"type":"work","value":"sp5mcwxjgyb3q-ada.mail@example.com"}],"externalId":"sp5mcwxjgyb3q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"value":"reader"},{"value":"writer"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjgyb3q-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.roles
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f6e1e89-651b-4057-b00f-9e9c826ac569","externalId":"sp5mcwxjgyb3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.620Z","lastModified":"2026-12-24T22:34:36.620Z","location":"http://127.0.0.1:43367/scim/v2/Users/3f6e1e89-651b-4057-b00f-9e9c826ac569"},"userName":"sp5mcwxjgyb3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjgyb3q","active":true,"emails":[{"value":"sp5mcwxjgyb3q-ada.mail@example.com","type":"work","primary":true}],"roles":[{"value":"reader"},{"value":"writer"}]}'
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
      - rfc.user.roles
    url: http://127.0.0.1:43367/scim/v2/Users/3f6e1e89-651b-4057-b00f-9e9c826ac569
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f6e1e89-651b-4057-b00f-9e9c826ac569","externalId":"sp5mcwxjgyb3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:36.620Z","lastModified":"2026-12-24T22:34:36.620Z","location":"http://127.0.0.1:43367/scim/v2/Users/3f6e1e89-651b-4057-b00f-9e9c826ac569"},"userName":"sp5mcwxjgyb3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjgyb3q","active":true,"emails":[{"value":"sp5mcwxjgyb3q-ada.mail@example.com","type":"work","primary":true}],"roles":[{"value":"reader"},{"value":"writer"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
