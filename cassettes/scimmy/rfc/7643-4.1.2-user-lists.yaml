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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cee01436-a26b-4619-953b-5358edb7ae9b","externalId":"sp5mcwxskvuxl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.484Z","lastModified":"2026-12-24T20:43:33.484Z","location":"http://127.0.0.1:37625/scim/v2/Users/cee01436-a26b-4619-953b-5358edb7ae9b"},"userName":"sp5mcwxskvuxl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/cee01436-a26b-4619-953b-5358edb7ae9b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cee01436-a26b-4619-953b-5358edb7ae9b","externalId":"sp5mcwxskvuxl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.484Z","lastModified":"2026-12-24T20:43:33.484Z","location":"http://127.0.0.1:37625/scim/v2/Users/cee01436-a26b-4619-953b-5358edb7ae9b"},"userName":"sp5mcwxskvuxl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1e9113c-55e4-49b9-b308-7d597e5b7f52","externalId":"sp5mcwxrhl1u5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.319Z","lastModified":"2026-12-24T20:43:32.319Z","location":"http://127.0.0.1:37625/scim/v2/Users/c1e9113c-55e4-49b9-b308-7d597e5b7f52"},"userName":"sp5mcwxrhl1u5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/c1e9113c-55e4-49b9-b308-7d597e5b7f52
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1e9113c-55e4-49b9-b308-7d597e5b7f52","externalId":"sp5mcwxrhl1u5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.319Z","lastModified":"2026-12-24T20:43:32.319Z","location":"http://127.0.0.1:37625/scim/v2/Users/c1e9113c-55e4-49b9-b308-7d597e5b7f52"},"userName":"sp5mcwxrhl1u5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7db5eb33-105a-4bdd-abbb-e81febdcd09f","externalId":"sp5mcwxvthzh9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.240Z","lastModified":"2026-12-24T20:43:40.240Z","location":"http://127.0.0.1:37625/scim/v2/Users/7db5eb33-105a-4bdd-abbb-e81febdcd09f"},"userName":"sp5mcwxvthzh9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/7db5eb33-105a-4bdd-abbb-e81febdcd09f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7db5eb33-105a-4bdd-abbb-e81febdcd09f","externalId":"sp5mcwxvthzh9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.240Z","lastModified":"2026-12-24T20:43:40.240Z","location":"http://127.0.0.1:37625/scim/v2/Users/7db5eb33-105a-4bdd-abbb-e81febdcd09f"},"userName":"sp5mcwxvthzh9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"906f9321-3271-4a89-b351-3cc974d40f77","externalId":"sp5mcwx7anye3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.628Z","lastModified":"2026-12-24T20:43:41.628Z","location":"http://127.0.0.1:37625/scim/v2/Users/906f9321-3271-4a89-b351-3cc974d40f77"},"userName":"sp5mcwx7anye3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/906f9321-3271-4a89-b351-3cc974d40f77
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"906f9321-3271-4a89-b351-3cc974d40f77","externalId":"sp5mcwx7anye3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.628Z","lastModified":"2026-12-24T20:43:41.628Z","location":"http://127.0.0.1:37625/scim/v2/Users/906f9321-3271-4a89-b351-3cc974d40f77"},"userName":"sp5mcwx7anye3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca47daef-9e1c-42d5-bfdb-f08e932f0433","externalId":"sp5mcwx834zoi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.281Z","lastModified":"2026-12-24T20:43:32.281Z","location":"http://127.0.0.1:37625/scim/v2/Users/ca47daef-9e1c-42d5-bfdb-f08e932f0433"},"userName":"sp5mcwx834zoi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/ca47daef-9e1c-42d5-bfdb-f08e932f0433
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca47daef-9e1c-42d5-bfdb-f08e932f0433","externalId":"sp5mcwx834zoi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.281Z","lastModified":"2026-12-24T20:43:32.281Z","location":"http://127.0.0.1:37625/scim/v2/Users/ca47daef-9e1c-42d5-bfdb-f08e932f0433"},"userName":"sp5mcwx834zoi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f629b539-42da-416d-a434-1c95530a059d","externalId":"sp5mcwxgmgz4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.308Z","lastModified":"2026-12-24T20:43:32.308Z","location":"http://127.0.0.1:37625/scim/v2/Users/f629b539-42da-416d-a434-1c95530a059d"},"userName":"sp5mcwxgmgz4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/f629b539-42da-416d-a434-1c95530a059d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f629b539-42da-416d-a434-1c95530a059d","externalId":"sp5mcwxgmgz4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.308Z","lastModified":"2026-12-24T20:43:32.308Z","location":"http://127.0.0.1:37625/scim/v2/Users/f629b539-42da-416d-a434-1c95530a059d"},"userName":"sp5mcwxgmgz4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eae17fac-e509-4921-8111-86c29ca895ac","externalId":"sp5mcwxgo6wmf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.211Z","lastModified":"2026-12-24T20:43:40.211Z","location":"http://127.0.0.1:37625/scim/v2/Users/eae17fac-e509-4921-8111-86c29ca895ac"},"userName":"sp5mcwxgo6wmf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/eae17fac-e509-4921-8111-86c29ca895ac
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eae17fac-e509-4921-8111-86c29ca895ac","externalId":"sp5mcwxgo6wmf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.211Z","lastModified":"2026-12-24T20:43:40.211Z","location":"http://127.0.0.1:37625/scim/v2/Users/eae17fac-e509-4921-8111-86c29ca895ac"},"userName":"sp5mcwxgo6wmf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"03dcdf35-57ad-4e9a-a2a1-6a8cd078e5fe","externalId":"sp5mcwxinhb1m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.474Z","lastModified":"2026-12-24T20:43:33.474Z","location":"http://127.0.0.1:37625/scim/v2/Users/03dcdf35-57ad-4e9a-a2a1-6a8cd078e5fe"},"userName":"sp5mcwxinhb1m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/03dcdf35-57ad-4e9a-a2a1-6a8cd078e5fe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"03dcdf35-57ad-4e9a-a2a1-6a8cd078e5fe","externalId":"sp5mcwxinhb1m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.474Z","lastModified":"2026-12-24T20:43:33.474Z","location":"http://127.0.0.1:37625/scim/v2/Users/03dcdf35-57ad-4e9a-a2a1-6a8cd078e5fe"},"userName":"sp5mcwxinhb1m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c49fa51e-8c39-44b9-805d-96c4a2b8c759","externalId":"sp5mcwxedz5b0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.225Z","lastModified":"2026-12-24T20:43:40.225Z","location":"http://127.0.0.1:37625/scim/v2/Users/c49fa51e-8c39-44b9-805d-96c4a2b8c759"},"userName":"sp5mcwxedz5b0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/c49fa51e-8c39-44b9-805d-96c4a2b8c759
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c49fa51e-8c39-44b9-805d-96c4a2b8c759","externalId":"sp5mcwxedz5b0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.225Z","lastModified":"2026-12-24T20:43:40.225Z","location":"http://127.0.0.1:37625/scim/v2/Users/c49fa51e-8c39-44b9-805d-96c4a2b8c759"},"userName":"sp5mcwxedz5b0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c3d9841-77f9-4b1e-9bc6-ebf532f9b265","externalId":"sp5mcwxjgyb3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.296Z","lastModified":"2026-12-24T20:43:32.296Z","location":"http://127.0.0.1:37625/scim/v2/Users/7c3d9841-77f9-4b1e-9bc6-ebf532f9b265"},"userName":"sp5mcwxjgyb3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/7c3d9841-77f9-4b1e-9bc6-ebf532f9b265
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c3d9841-77f9-4b1e-9bc6-ebf532f9b265","externalId":"sp5mcwxjgyb3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.296Z","lastModified":"2026-12-24T20:43:32.296Z","location":"http://127.0.0.1:37625/scim/v2/Users/7c3d9841-77f9-4b1e-9bc6-ebf532f9b265"},"userName":"sp5mcwxjgyb3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjgyb3q","active":true,"emails":[{"value":"sp5mcwxjgyb3q-ada.mail@example.com","type":"work","primary":true}],"roles":[{"value":"reader"},{"value":"writer"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
