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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"50d85988-f99d-4a2f-8d36-6fdd1f773cc9","externalId":"sp5mcwxskvuxl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.864Z","lastModified":"2026-12-24T19:52:45.864Z","location":"http://127.0.0.1:38545/scim/v2/Users/50d85988-f99d-4a2f-8d36-6fdd1f773cc9"},"userName":"sp5mcwxskvuxl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/50d85988-f99d-4a2f-8d36-6fdd1f773cc9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"50d85988-f99d-4a2f-8d36-6fdd1f773cc9","externalId":"sp5mcwxskvuxl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.864Z","lastModified":"2026-12-24T19:52:45.864Z","location":"http://127.0.0.1:38545/scim/v2/Users/50d85988-f99d-4a2f-8d36-6fdd1f773cc9"},"userName":"sp5mcwxskvuxl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7376c773-ac0f-47a3-b690-0ac92f2ec37e","externalId":"sp5mcwxrhl1u5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.908Z","lastModified":"2026-12-24T19:52:42.908Z","location":"http://127.0.0.1:38545/scim/v2/Users/7376c773-ac0f-47a3-b690-0ac92f2ec37e"},"userName":"sp5mcwxrhl1u5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/7376c773-ac0f-47a3-b690-0ac92f2ec37e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7376c773-ac0f-47a3-b690-0ac92f2ec37e","externalId":"sp5mcwxrhl1u5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.908Z","lastModified":"2026-12-24T19:52:42.908Z","location":"http://127.0.0.1:38545/scim/v2/Users/7376c773-ac0f-47a3-b690-0ac92f2ec37e"},"userName":"sp5mcwxrhl1u5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"502a08ab-3a06-4d9a-8b6f-46954a5248d9","externalId":"sp5mcwxvthzh9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.901Z","lastModified":"2026-12-24T19:52:59.901Z","location":"http://127.0.0.1:38545/scim/v2/Users/502a08ab-3a06-4d9a-8b6f-46954a5248d9"},"userName":"sp5mcwxvthzh9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/502a08ab-3a06-4d9a-8b6f-46954a5248d9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"502a08ab-3a06-4d9a-8b6f-46954a5248d9","externalId":"sp5mcwxvthzh9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.901Z","lastModified":"2026-12-24T19:52:59.901Z","location":"http://127.0.0.1:38545/scim/v2/Users/502a08ab-3a06-4d9a-8b6f-46954a5248d9"},"userName":"sp5mcwxvthzh9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b2060812-226e-483f-af37-17c7c26d706f","externalId":"sp5mcwx7anye3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.464Z","lastModified":"2026-12-24T19:53:03.464Z","location":"http://127.0.0.1:38545/scim/v2/Users/b2060812-226e-483f-af37-17c7c26d706f"},"userName":"sp5mcwx7anye3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b2060812-226e-483f-af37-17c7c26d706f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b2060812-226e-483f-af37-17c7c26d706f","externalId":"sp5mcwx7anye3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.464Z","lastModified":"2026-12-24T19:53:03.464Z","location":"http://127.0.0.1:38545/scim/v2/Users/b2060812-226e-483f-af37-17c7c26d706f"},"userName":"sp5mcwx7anye3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7e566aae-80ce-48ea-bf87-1fa058c3d3e6","externalId":"sp5mcwx834zoi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.850Z","lastModified":"2026-12-24T19:52:42.850Z","location":"http://127.0.0.1:38545/scim/v2/Users/7e566aae-80ce-48ea-bf87-1fa058c3d3e6"},"userName":"sp5mcwx834zoi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/7e566aae-80ce-48ea-bf87-1fa058c3d3e6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7e566aae-80ce-48ea-bf87-1fa058c3d3e6","externalId":"sp5mcwx834zoi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.850Z","lastModified":"2026-12-24T19:52:42.850Z","location":"http://127.0.0.1:38545/scim/v2/Users/7e566aae-80ce-48ea-bf87-1fa058c3d3e6"},"userName":"sp5mcwx834zoi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19cd6ba9-e123-4771-aad3-50417a09ef13","externalId":"sp5mcwxgmgz4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.885Z","lastModified":"2026-12-24T19:52:42.885Z","location":"http://127.0.0.1:38545/scim/v2/Users/19cd6ba9-e123-4771-aad3-50417a09ef13"},"userName":"sp5mcwxgmgz4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/19cd6ba9-e123-4771-aad3-50417a09ef13
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19cd6ba9-e123-4771-aad3-50417a09ef13","externalId":"sp5mcwxgmgz4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.885Z","lastModified":"2026-12-24T19:52:42.885Z","location":"http://127.0.0.1:38545/scim/v2/Users/19cd6ba9-e123-4771-aad3-50417a09ef13"},"userName":"sp5mcwxgmgz4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fea68a0f-a4b3-4925-a6cf-3c93d2b23ddf","externalId":"sp5mcwxgo6wmf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.858Z","lastModified":"2026-12-24T19:52:59.858Z","location":"http://127.0.0.1:38545/scim/v2/Users/fea68a0f-a4b3-4925-a6cf-3c93d2b23ddf"},"userName":"sp5mcwxgo6wmf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/fea68a0f-a4b3-4925-a6cf-3c93d2b23ddf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fea68a0f-a4b3-4925-a6cf-3c93d2b23ddf","externalId":"sp5mcwxgo6wmf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.858Z","lastModified":"2026-12-24T19:52:59.858Z","location":"http://127.0.0.1:38545/scim/v2/Users/fea68a0f-a4b3-4925-a6cf-3c93d2b23ddf"},"userName":"sp5mcwxgo6wmf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0fa78a64-80ca-4599-937e-fbad96dc28ee","externalId":"sp5mcwxinhb1m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.828Z","lastModified":"2026-12-24T19:52:45.828Z","location":"http://127.0.0.1:38545/scim/v2/Users/0fa78a64-80ca-4599-937e-fbad96dc28ee"},"userName":"sp5mcwxinhb1m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/0fa78a64-80ca-4599-937e-fbad96dc28ee
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0fa78a64-80ca-4599-937e-fbad96dc28ee","externalId":"sp5mcwxinhb1m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.828Z","lastModified":"2026-12-24T19:52:45.828Z","location":"http://127.0.0.1:38545/scim/v2/Users/0fa78a64-80ca-4599-937e-fbad96dc28ee"},"userName":"sp5mcwxinhb1m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7555384d-c1ce-429a-80ba-549769d6aeb9","externalId":"sp5mcwxedz5b0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.882Z","lastModified":"2026-12-24T19:52:59.882Z","location":"http://127.0.0.1:38545/scim/v2/Users/7555384d-c1ce-429a-80ba-549769d6aeb9"},"userName":"sp5mcwxedz5b0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/7555384d-c1ce-429a-80ba-549769d6aeb9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7555384d-c1ce-429a-80ba-549769d6aeb9","externalId":"sp5mcwxedz5b0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.882Z","lastModified":"2026-12-24T19:52:59.882Z","location":"http://127.0.0.1:38545/scim/v2/Users/7555384d-c1ce-429a-80ba-549769d6aeb9"},"userName":"sp5mcwxedz5b0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"61a5e1ef-ff66-4f34-b214-a9573a341f21","externalId":"sp5mcwxjgyb3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.874Z","lastModified":"2026-12-24T19:52:42.874Z","location":"http://127.0.0.1:38545/scim/v2/Users/61a5e1ef-ff66-4f34-b214-a9573a341f21"},"userName":"sp5mcwxjgyb3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/61a5e1ef-ff66-4f34-b214-a9573a341f21
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"61a5e1ef-ff66-4f34-b214-a9573a341f21","externalId":"sp5mcwxjgyb3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.874Z","lastModified":"2026-12-24T19:52:42.874Z","location":"http://127.0.0.1:38545/scim/v2/Users/61a5e1ef-ff66-4f34-b214-a9573a341f21"},"userName":"sp5mcwxjgyb3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjgyb3q","active":true,"emails":[{"value":"sp5mcwxjgyb3q-ada.mail@example.com","type":"work","primary":true}],"roles":[{"value":"reader"},{"value":"writer"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
