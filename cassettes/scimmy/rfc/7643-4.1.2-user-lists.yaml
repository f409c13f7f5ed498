---
version: 1
interactions:
- request:
    body: '{"active":true,"addresses":[{"formatted":"12 mill lane\nfloor 3\nsalem","streetAddress":"12
      mill lane\nfloor 3","type":"work"}],"displayName":"Ada Quill sp5mcwxskvuxl","emails":[{"primary":true,"type":"work","value":"sp5mcwxskvuxl-ada@example.com"}],"externalId":"sp5mcwxskvuxl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxskvuxl-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a1940c65-2477-497d-bd3b-c61cfc4477cb","externalId":"sp5mcwxskvuxl-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.174Z","lastModified":"2026-12-20T06:34:47.174Z","location":"http://127.0.0.1:38319/scim/v2/Users/a1940c65-2477-497d-bd3b-c61cfc4477cb"},"userName":"sp5mcwxskvuxl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxskvuxl","active":true,"emails":[{"value":"sp5mcwxskvuxl-ada@example.com","type":"work","primary":true}],"addresses":[{"formatted":"12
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
    url: http://127.0.0.1:38319/scim/v2/Users/a1940c65-2477-497d-bd3b-c61cfc4477cb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a1940c65-2477-497d-bd3b-c61cfc4477cb","externalId":"sp5mcwxskvuxl-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.174Z","lastModified":"2026-12-20T06:34:47.174Z","location":"http://127.0.0.1:38319/scim/v2/Users/a1940c65-2477-497d-bd3b-c61cfc4477cb"},"userName":"sp5mcwxskvuxl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxskvuxl","active":true,"emails":[{"value":"sp5mcwxskvuxl-ada@example.com","type":"work","primary":true}],"addresses":[{"formatted":"12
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
      Quill sp5mcwxrhl1u5","emails":[{"primary":true,"type":"work","value":"sp5mcwxrhl1u5-ada@example.com"}],"externalId":"sp5mcwxrhl1u5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrhl1u5-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6db4b0d4-5459-490d-9d4f-56b09bdfaa33","externalId":"sp5mcwxrhl1u5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.656Z","lastModified":"2026-12-20T06:34:43.656Z","location":"http://127.0.0.1:38319/scim/v2/Users/6db4b0d4-5459-490d-9d4f-56b09bdfaa33"},"userName":"sp5mcwxrhl1u5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrhl1u5","active":true,"emails":[{"value":"sp5mcwxrhl1u5-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"12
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
    url: http://127.0.0.1:38319/scim/v2/Users/6db4b0d4-5459-490d-9d4f-56b09bdfaa33
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6db4b0d4-5459-490d-9d4f-56b09bdfaa33","externalId":"sp5mcwxrhl1u5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.656Z","lastModified":"2026-12-20T06:34:43.656Z","location":"http://127.0.0.1:38319/scim/v2/Users/6db4b0d4-5459-490d-9d4f-56b09bdfaa33"},"userName":"sp5mcwxrhl1u5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrhl1u5","active":true,"emails":[{"value":"sp5mcwxrhl1u5-ada@example.com","type":"work","primary":true}],"addresses":[{"streetAddress":"12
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvthzh9","emails":[{"primary":true,"type":"work","value":"sp5mcwxvthzh9-ada@example.com"}],"externalId":"sp5mcwxvthzh9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvthzh9-ada@example.com","x509Certificates":[{"value":"MIIBHzCB0qADAgECAgEBMAUGAytlcDAOMQwwCgYDVQQDDANhZGEwIBcNMjYxMjIwMDUyMjA5WhgPMjEyNjExMjYwNTIyMDlaMA4xDDAKBgNVBAMMA2FkYTAqMAUGAytlcAMhAKEJelbSmY4nCHsJ/lXVS+NNrZ5DbtOfJ+M+QAsG2dJzo1MwUTAdBgNVHQ4EFgQUumem/AUsRPqF6Cktb3ZrIBUtn/YwHwYDVR0jBBgwFoAUumem/AUsRPqF6Cktb3ZrIBUtn/YwDwYDVR0TAQH/BAUwAwEB/zAFBgMrZXADQQCXgKo6+Z7cGkJVe2KDUfxxPKuibs89DxMNU8cx6ug3lLMW53uWro8t5+c0+rJ+YcQCSt3eVoXJ6YUTkozvki0I"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"22258c48-d857-4c62-a909-ea2c53cd5b87","externalId":"sp5mcwxvthzh9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.655Z","lastModified":"2026-12-20T06:34:43.655Z","location":"http://127.0.0.1:38319/scim/v2/Users/22258c48-d857-4c62-a909-ea2c53cd5b87"},"userName":"sp5mcwxvthzh9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvthzh9","active":true,"emails":[{"value":"sp5mcwxvthzh9-ada@example.com","type":"work","primary":true}],"x509Certificates":[{"value":"MIIBHzCB0qADAgECAgEBMAUGAytlcDAOMQwwCgYDVQQDDANhZGEwIBcNMjYxMjIwMDUyMjA5WhgPMjEyNjExMjYwNTIyMDlaMA4xDDAKBgNVBAMMA2FkYTAqMAUGAytlcAMhAKEJelbSmY4nCHsJ/lXVS+NNrZ5DbtOfJ+M+QAsG2dJzo1MwUTAdBgNVHQ4EFgQUumem/AUsRPqF6Cktb3ZrIBUtn/YwHwYDVR0jBBgwFoAUumem/AUsRPqF6Cktb3ZrIBUtn/YwDwYDVR0TAQH/BAUwAwEB/zAFBgMrZXADQQCXgKo6+Z7cGkJVe2KDUfxxPKuibs89DxMNU8cx6ug3lLMW53uWro8t5+c0+rJ+YcQCSt3eVoXJ6YUTkozvki0I"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/22258c48-d857-4c62-a909-ea2c53cd5b87
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"22258c48-d857-4c62-a909-ea2c53cd5b87","externalId":"sp5mcwxvthzh9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.655Z","lastModified":"2026-12-20T06:34:43.655Z","location":"http://127.0.0.1:38319/scim/v2/Users/22258c48-d857-4c62-a909-ea2c53cd5b87"},"userName":"sp5mcwxvthzh9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvthzh9","active":true,"emails":[{"value":"sp5mcwxvthzh9-ada@example.com","type":"work","primary":true}],"x509Certificates":[{"value":"MIIBHzCB0qADAgECAgEBMAUGAytlcDAOMQwwCgYDVQQDDANhZGEwIBcNMjYxMjIwMDUyMjA5WhgPMjEyNjExMjYwNTIyMDlaMA4xDDAKBgNVBAMMA2FkYTAqMAUGAytlcAMhAKEJelbSmY4nCHsJ/lXVS+NNrZ5DbtOfJ+M+QAsG2dJzo1MwUTAdBgNVHQ4EFgQUumem/AUsRPqF6Cktb3ZrIBUtn/YwHwYDVR0jBBgwFoAUumem/AUsRPqF6Cktb3ZrIBUtn/YwDwYDVR0TAQH/BAUwAwEB/zAFBgMrZXADQQCXgKo6+Z7cGkJVe2KDUfxxPKuibs89DxMNU8cx6ug3lLMW53uWro8t5+c0+rJ+YcQCSt3eVoXJ6YUTkozvki0I"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7anye3","emails":[{"primary":true,"type":"work","value":"sp5mcwx7anye3-ada@EXAMPLE.COM"}],"externalId":"sp5mcwx7anye3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7anye3-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55acb835-d592-4475-8247-380794a05213","externalId":"sp5mcwx7anye3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.150Z","lastModified":"2026-12-20T06:34:47.150Z","location":"http://127.0.0.1:38319/scim/v2/Users/55acb835-d592-4475-8247-380794a05213"},"userName":"sp5mcwx7anye3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7anye3","active":true,"emails":[{"value":"sp5mcwx7anye3-ada@EXAMPLE.COM","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/55acb835-d592-4475-8247-380794a05213
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55acb835-d592-4475-8247-380794a05213","externalId":"sp5mcwx7anye3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.150Z","lastModified":"2026-12-20T06:34:47.150Z","location":"http://127.0.0.1:38319/scim/v2/Users/55acb835-d592-4475-8247-380794a05213"},"userName":"sp5mcwx7anye3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7anye3","active":true,"emails":[{"value":"sp5mcwx7anye3-ada@EXAMPLE.COM","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx834zoi","emails":[{"primary":true,"type":"work","value":"sp5mcwx834zoi-ada@example.com"},{"type":"home","value":"sp5mcwx834zoi-home@example.com"},{"type":"other","value":"sp5mcwx834zoi-club@example.com"}],"externalId":"sp5mcwx834zoi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx834zoi-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"681786cf-9d4d-4dd2-a5fc-133a6e061b40","externalId":"sp5mcwx834zoi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.889Z","lastModified":"2026-12-20T06:34:42.889Z","location":"http://127.0.0.1:38319/scim/v2/Users/681786cf-9d4d-4dd2-a5fc-133a6e061b40"},"userName":"sp5mcwx834zoi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx834zoi","active":true,"emails":[{"value":"sp5mcwx834zoi-ada@example.com","type":"work","primary":true},{"value":"sp5mcwx834zoi-home@example.com","type":"home"},{"value":"sp5mcwx834zoi-club@example.com","type":"other"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/681786cf-9d4d-4dd2-a5fc-133a6e061b40
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"681786cf-9d4d-4dd2-a5fc-133a6e061b40","externalId":"sp5mcwx834zoi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.889Z","lastModified":"2026-12-20T06:34:42.889Z","location":"http://127.0.0.1:38319/scim/v2/Users/681786cf-9d4d-4dd2-a5fc-133a6e061b40"},"userName":"sp5mcwx834zoi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx834zoi","active":true,"emails":[{"value":"sp5mcwx834zoi-ada@example.com","type":"work","primary":true},{"value":"sp5mcwx834zoi-home@example.com","type":"home"},{"value":"sp5mcwx834zoi-club@example.com","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxgmgz4c","emails":[{"primary":true,"type":"work","value":"sp5mcwxgmgz4c-ada@example.com"}],"entitlements":[{"value":"reader"},{"value":"writer"}],"externalId":"sp5mcwxgmgz4c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgmgz4c-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fc41c5ef-8974-4fb0-9513-2a50c4f4cb0c","externalId":"sp5mcwxgmgz4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.449Z","lastModified":"2026-12-20T06:34:40.449Z","location":"http://127.0.0.1:38319/scim/v2/Users/fc41c5ef-8974-4fb0-9513-2a50c4f4cb0c"},"userName":"sp5mcwxgmgz4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgmgz4c","active":true,"emails":[{"value":"sp5mcwxgmgz4c-ada@example.com","type":"work","primary":true}],"entitlements":[{"value":"reader"},{"value":"writer"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/fc41c5ef-8974-4fb0-9513-2a50c4f4cb0c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fc41c5ef-8974-4fb0-9513-2a50c4f4cb0c","externalId":"sp5mcwxgmgz4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.449Z","lastModified":"2026-12-20T06:34:40.449Z","location":"http://127.0.0.1:38319/scim/v2/Users/fc41c5ef-8974-4fb0-9513-2a50c4f4cb0c"},"userName":"sp5mcwxgmgz4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgmgz4c","active":true,"emails":[{"value":"sp5mcwxgmgz4c-ada@example.com","type":"work","primary":true}],"entitlements":[{"value":"reader"},{"value":"writer"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxgmgz4c","emails":[{"primary":true,"type":"work","value":"sp5mcwxgmgz4c-ada@example.com"}],"entitlements":[{"value":"reader"}],"externalId":"sp5mcwxgmgz4c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgmgz4c-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/fc41c5ef-8974-4fb0-9513-2a50c4f4cb0c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fc41c5ef-8974-4fb0-9513-2a50c4f4cb0c","externalId":"sp5mcwxgmgz4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.449Z","lastModified":"2026-12-20T06:34:40.532Z","location":"http://127.0.0.1:38319/scim/v2/Users/fc41c5ef-8974-4fb0-9513-2a50c4f4cb0c"},"userName":"sp5mcwxgmgz4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgmgz4c","active":true,"emails":[{"value":"sp5mcwxgmgz4c-ada@example.com","type":"work","primary":true}],"entitlements":[{"value":"reader"}]}'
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
      - rfc.user.entitlements
    url: http://127.0.0.1:38319/scim/v2/Users/fc41c5ef-8974-4fb0-9513-2a50c4f4cb0c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fc41c5ef-8974-4fb0-9513-2a50c4f4cb0c","externalId":"sp5mcwxgmgz4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.449Z","lastModified":"2026-12-20T06:34:40.532Z","location":"http://127.0.0.1:38319/scim/v2/Users/fc41c5ef-8974-4fb0-9513-2a50c4f4cb0c"},"userName":"sp5mcwxgmgz4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgmgz4c","active":true,"emails":[{"value":"sp5mcwxgmgz4c-ada@example.com","type":"work","primary":true}],"entitlements":[{"value":"reader"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxgo6wmf","emails":[{"primary":true,"type":"work","value":"sp5mcwxgo6wmf-ada@example.com"}],"externalId":"sp5mcwxgo6wmf-ada-ext","ims":[{"type":"xmpp","value":"sp5mcwxgo6wmf@example.com"},{"type":"skype","value":"sp5mcwxgo6wmf"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgo6wmf-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"139e2bad-5c11-4406-a42f-cb7268f5a36c","externalId":"sp5mcwxgo6wmf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.891Z","lastModified":"2026-12-20T06:34:42.891Z","location":"http://127.0.0.1:38319/scim/v2/Users/139e2bad-5c11-4406-a42f-cb7268f5a36c"},"userName":"sp5mcwxgo6wmf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgo6wmf","active":true,"emails":[{"value":"sp5mcwxgo6wmf-ada@example.com","type":"work","primary":true}],"ims":[{"value":"sp5mcwxgo6wmf@example.com","type":"xmpp"},{"value":"sp5mcwxgo6wmf","type":"skype"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/139e2bad-5c11-4406-a42f-cb7268f5a36c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"139e2bad-5c11-4406-a42f-cb7268f5a36c","externalId":"sp5mcwxgo6wmf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.891Z","lastModified":"2026-12-20T06:34:42.891Z","location":"http://127.0.0.1:38319/scim/v2/Users/139e2bad-5c11-4406-a42f-cb7268f5a36c"},"userName":"sp5mcwxgo6wmf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgo6wmf","active":true,"emails":[{"value":"sp5mcwxgo6wmf-ada@example.com","type":"work","primary":true}],"ims":[{"value":"sp5mcwxgo6wmf@example.com","type":"xmpp"},{"value":"sp5mcwxgo6wmf","type":"skype"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxinhb1m","emails":[{"primary":true,"type":"work","value":"sp5mcwxinhb1m-ada@example.com"}],"externalId":"sp5mcwxinhb1m-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"phoneNumbers":[{"type":"work","value":"tel:+1-201-555-0142"},{"type":"mobile","value":"tel:+1-201-555-0177"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxinhb1m-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d019ae6e-b5e1-4472-bf4e-45f6577733c7","externalId":"sp5mcwxinhb1m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.171Z","lastModified":"2026-12-20T06:34:47.171Z","location":"http://127.0.0.1:38319/scim/v2/Users/d019ae6e-b5e1-4472-bf4e-45f6577733c7"},"userName":"sp5mcwxinhb1m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxinhb1m","active":true,"emails":[{"value":"sp5mcwxinhb1m-ada@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"},{"value":"tel:+1-201-555-0177","type":"mobile"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/d019ae6e-b5e1-4472-bf4e-45f6577733c7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d019ae6e-b5e1-4472-bf4e-45f6577733c7","externalId":"sp5mcwxinhb1m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.171Z","lastModified":"2026-12-20T06:34:47.171Z","location":"http://127.0.0.1:38319/scim/v2/Users/d019ae6e-b5e1-4472-bf4e-45f6577733c7"},"userName":"sp5mcwxinhb1m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxinhb1m","active":true,"emails":[{"value":"sp5mcwxinhb1m-ada@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"},{"value":"tel:+1-201-555-0177","type":"mobile"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxedz5b0","emails":[{"primary":true,"type":"work","value":"sp5mcwxedz5b0-ada@example.com"}],"externalId":"sp5mcwxedz5b0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"photos":[{"type":"photo","value":"https://example.com/ada.png"},{"type":"thumbnail","value":"https://example.com/small.png"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxedz5b0-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24925a6f-e9db-44f5-9898-ee2e2e0c2960","externalId":"sp5mcwxedz5b0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.657Z","lastModified":"2026-12-20T06:34:43.657Z","location":"http://127.0.0.1:38319/scim/v2/Users/24925a6f-e9db-44f5-9898-ee2e2e0c2960"},"userName":"sp5mcwxedz5b0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxedz5b0","active":true,"emails":[{"value":"sp5mcwxedz5b0-ada@example.com","type":"work","primary":true}],"photos":[{"value":"https://example.com/ada.png","type":"photo"},{"value":"https://example.com/small.png","type":"thumbnail"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/24925a6f-e9db-44f5-9898-ee2e2e0c2960
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24925a6f-e9db-44f5-9898-ee2e2e0c2960","externalId":"sp5mcwxedz5b0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.657Z","lastModified":"2026-12-20T06:34:43.657Z","location":"http://127.0.0.1:38319/scim/v2/Users/24925a6f-e9db-44f5-9898-ee2e2e0c2960"},"userName":"sp5mcwxedz5b0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxedz5b0","active":true,"emails":[{"value":"sp5mcwxedz5b0-ada@example.com","type":"work","primary":true}],"photos":[{"value":"https://example.com/ada.png","type":"photo"},{"value":"https://example.com/small.png","type":"thumbnail"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjgyb3q","emails":[{"primary":true,"type":"work","value":"sp5mcwxjgyb3q-ada@example.com"}],"externalId":"sp5mcwxjgyb3q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"value":"reader"},{"value":"writer"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjgyb3q-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb93d317-fd16-4ed1-b37f-239bef8378c4","externalId":"sp5mcwxjgyb3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.437Z","lastModified":"2026-12-20T06:34:40.437Z","location":"http://127.0.0.1:38319/scim/v2/Users/eb93d317-fd16-4ed1-b37f-239bef8378c4"},"userName":"sp5mcwxjgyb3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjgyb3q","active":true,"emails":[{"value":"sp5mcwxjgyb3q-ada@example.com","type":"work","primary":true}],"roles":[{"value":"reader"},{"value":"writer"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/eb93d317-fd16-4ed1-b37f-239bef8378c4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb93d317-fd16-4ed1-b37f-239bef8378c4","externalId":"sp5mcwxjgyb3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.437Z","lastModified":"2026-12-20T06:34:40.437Z","location":"http://127.0.0.1:38319/scim/v2/Users/eb93d317-fd16-4ed1-b37f-239bef8378c4"},"userName":"sp5mcwxjgyb3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjgyb3q","active":true,"emails":[{"value":"sp5mcwxjgyb3q-ada@example.com","type":"work","primary":true}],"roles":[{"value":"reader"},{"value":"writer"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjgyb3q","emails":[{"primary":true,"type":"work","value":"sp5mcwxjgyb3q-ada@example.com"}],"externalId":"sp5mcwxjgyb3q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"roles":[{"value":"reader"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjgyb3q-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/eb93d317-fd16-4ed1-b37f-239bef8378c4
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb93d317-fd16-4ed1-b37f-239bef8378c4","externalId":"sp5mcwxjgyb3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.437Z","lastModified":"2026-12-20T06:34:40.508Z","location":"http://127.0.0.1:38319/scim/v2/Users/eb93d317-fd16-4ed1-b37f-239bef8378c4"},"userName":"sp5mcwxjgyb3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjgyb3q","active":true,"emails":[{"value":"sp5mcwxjgyb3q-ada@example.com","type":"work","primary":true}],"roles":[{"value":"reader"}]}'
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
      - rfc.user.roles
    url: http://127.0.0.1:38319/scim/v2/Users/eb93d317-fd16-4ed1-b37f-239bef8378c4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb93d317-fd16-4ed1-b37f-239bef8378c4","externalId":"sp5mcwxjgyb3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.437Z","lastModified":"2026-12-20T06:34:40.508Z","location":"http://127.0.0.1:38319/scim/v2/Users/eb93d317-fd16-4ed1-b37f-239bef8378c4"},"userName":"sp5mcwxjgyb3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjgyb3q","active":true,"emails":[{"value":"sp5mcwxjgyb3q-ada@example.com","type":"work","primary":true}],"roles":[{"value":"reader"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
