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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b1c2fa8-6330-4232-ac8d-0393c681549c","externalId":"sp5mcwxskvuxl-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.185Z","lastModified":"2026-12-20T06:50:37.185Z","location":"http://127.0.0.1:37045/scim/v2/Users/3b1c2fa8-6330-4232-ac8d-0393c681549c"},"userName":"sp5mcwxskvuxl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/3b1c2fa8-6330-4232-ac8d-0393c681549c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b1c2fa8-6330-4232-ac8d-0393c681549c","externalId":"sp5mcwxskvuxl-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.185Z","lastModified":"2026-12-20T06:50:37.185Z","location":"http://127.0.0.1:37045/scim/v2/Users/3b1c2fa8-6330-4232-ac8d-0393c681549c"},"userName":"sp5mcwxskvuxl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1acb6fe1-1731-41b9-9e0d-2f00ff7a09a9","externalId":"sp5mcwxrhl1u5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.002Z","lastModified":"2026-12-20T06:50:36.002Z","location":"http://127.0.0.1:37045/scim/v2/Users/1acb6fe1-1731-41b9-9e0d-2f00ff7a09a9"},"userName":"sp5mcwxrhl1u5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/1acb6fe1-1731-41b9-9e0d-2f00ff7a09a9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1acb6fe1-1731-41b9-9e0d-2f00ff7a09a9","externalId":"sp5mcwxrhl1u5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.002Z","lastModified":"2026-12-20T06:50:36.002Z","location":"http://127.0.0.1:37045/scim/v2/Users/1acb6fe1-1731-41b9-9e0d-2f00ff7a09a9"},"userName":"sp5mcwxrhl1u5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ae0665aa-62e9-474d-9d15-986de7b62bba","externalId":"sp5mcwxvthzh9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.006Z","lastModified":"2026-12-20T06:50:36.006Z","location":"http://127.0.0.1:37045/scim/v2/Users/ae0665aa-62e9-474d-9d15-986de7b62bba"},"userName":"sp5mcwxvthzh9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/ae0665aa-62e9-474d-9d15-986de7b62bba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ae0665aa-62e9-474d-9d15-986de7b62bba","externalId":"sp5mcwxvthzh9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.006Z","lastModified":"2026-12-20T06:50:36.006Z","location":"http://127.0.0.1:37045/scim/v2/Users/ae0665aa-62e9-474d-9d15-986de7b62bba"},"userName":"sp5mcwxvthzh9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c9f837eb-65a2-496f-ab62-2aeb331c4831","externalId":"sp5mcwx7anye3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.182Z","lastModified":"2026-12-20T06:50:37.182Z","location":"http://127.0.0.1:37045/scim/v2/Users/c9f837eb-65a2-496f-ab62-2aeb331c4831"},"userName":"sp5mcwx7anye3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/c9f837eb-65a2-496f-ab62-2aeb331c4831
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c9f837eb-65a2-496f-ab62-2aeb331c4831","externalId":"sp5mcwx7anye3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.182Z","lastModified":"2026-12-20T06:50:37.182Z","location":"http://127.0.0.1:37045/scim/v2/Users/c9f837eb-65a2-496f-ab62-2aeb331c4831"},"userName":"sp5mcwx7anye3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c2e5f62-c80b-4ffa-8350-e9bc38fc4f21","externalId":"sp5mcwx834zoi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.979Z","lastModified":"2026-12-20T06:50:35.979Z","location":"http://127.0.0.1:37045/scim/v2/Users/5c2e5f62-c80b-4ffa-8350-e9bc38fc4f21"},"userName":"sp5mcwx834zoi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/5c2e5f62-c80b-4ffa-8350-e9bc38fc4f21
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c2e5f62-c80b-4ffa-8350-e9bc38fc4f21","externalId":"sp5mcwx834zoi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.979Z","lastModified":"2026-12-20T06:50:35.979Z","location":"http://127.0.0.1:37045/scim/v2/Users/5c2e5f62-c80b-4ffa-8350-e9bc38fc4f21"},"userName":"sp5mcwx834zoi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1c4ef33c-ed0f-45e3-a6bd-74656245dbd9","externalId":"sp5mcwxgmgz4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.141Z","lastModified":"2026-12-20T06:50:35.141Z","location":"http://127.0.0.1:37045/scim/v2/Users/1c4ef33c-ed0f-45e3-a6bd-74656245dbd9"},"userName":"sp5mcwxgmgz4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/1c4ef33c-ed0f-45e3-a6bd-74656245dbd9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1c4ef33c-ed0f-45e3-a6bd-74656245dbd9","externalId":"sp5mcwxgmgz4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.141Z","lastModified":"2026-12-20T06:50:35.141Z","location":"http://127.0.0.1:37045/scim/v2/Users/1c4ef33c-ed0f-45e3-a6bd-74656245dbd9"},"userName":"sp5mcwxgmgz4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/1c4ef33c-ed0f-45e3-a6bd-74656245dbd9
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1c4ef33c-ed0f-45e3-a6bd-74656245dbd9","externalId":"sp5mcwxgmgz4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.141Z","lastModified":"2026-12-20T06:50:35.185Z","location":"http://127.0.0.1:37045/scim/v2/Users/1c4ef33c-ed0f-45e3-a6bd-74656245dbd9"},"userName":"sp5mcwxgmgz4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/1c4ef33c-ed0f-45e3-a6bd-74656245dbd9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1c4ef33c-ed0f-45e3-a6bd-74656245dbd9","externalId":"sp5mcwxgmgz4c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.141Z","lastModified":"2026-12-20T06:50:35.185Z","location":"http://127.0.0.1:37045/scim/v2/Users/1c4ef33c-ed0f-45e3-a6bd-74656245dbd9"},"userName":"sp5mcwxgmgz4c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bc5d3de3-0650-45e3-b051-057e7448dd99","externalId":"sp5mcwxgo6wmf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.975Z","lastModified":"2026-12-20T06:50:35.975Z","location":"http://127.0.0.1:37045/scim/v2/Users/bc5d3de3-0650-45e3-b051-057e7448dd99"},"userName":"sp5mcwxgo6wmf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/bc5d3de3-0650-45e3-b051-057e7448dd99
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bc5d3de3-0650-45e3-b051-057e7448dd99","externalId":"sp5mcwxgo6wmf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.975Z","lastModified":"2026-12-20T06:50:35.975Z","location":"http://127.0.0.1:37045/scim/v2/Users/bc5d3de3-0650-45e3-b051-057e7448dd99"},"userName":"sp5mcwxgo6wmf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d11c4fb3-bc4e-4589-bbe4-dfdd8f32ab9f","externalId":"sp5mcwxinhb1m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.183Z","lastModified":"2026-12-20T06:50:37.183Z","location":"http://127.0.0.1:37045/scim/v2/Users/d11c4fb3-bc4e-4589-bbe4-dfdd8f32ab9f"},"userName":"sp5mcwxinhb1m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/d11c4fb3-bc4e-4589-bbe4-dfdd8f32ab9f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d11c4fb3-bc4e-4589-bbe4-dfdd8f32ab9f","externalId":"sp5mcwxinhb1m-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.183Z","lastModified":"2026-12-20T06:50:37.183Z","location":"http://127.0.0.1:37045/scim/v2/Users/d11c4fb3-bc4e-4589-bbe4-dfdd8f32ab9f"},"userName":"sp5mcwxinhb1m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"39393805-a86f-4d3c-a8f1-1707ad973889","externalId":"sp5mcwxedz5b0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.008Z","lastModified":"2026-12-20T06:50:36.008Z","location":"http://127.0.0.1:37045/scim/v2/Users/39393805-a86f-4d3c-a8f1-1707ad973889"},"userName":"sp5mcwxedz5b0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/39393805-a86f-4d3c-a8f1-1707ad973889
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"39393805-a86f-4d3c-a8f1-1707ad973889","externalId":"sp5mcwxedz5b0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.008Z","lastModified":"2026-12-20T06:50:36.008Z","location":"http://127.0.0.1:37045/scim/v2/Users/39393805-a86f-4d3c-a8f1-1707ad973889"},"userName":"sp5mcwxedz5b0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c07efc9b-1813-423c-8dd2-b76575535093","externalId":"sp5mcwxjgyb3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.138Z","lastModified":"2026-12-20T06:50:35.138Z","location":"http://127.0.0.1:37045/scim/v2/Users/c07efc9b-1813-423c-8dd2-b76575535093"},"userName":"sp5mcwxjgyb3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/c07efc9b-1813-423c-8dd2-b76575535093
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c07efc9b-1813-423c-8dd2-b76575535093","externalId":"sp5mcwxjgyb3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.138Z","lastModified":"2026-12-20T06:50:35.138Z","location":"http://127.0.0.1:37045/scim/v2/Users/c07efc9b-1813-423c-8dd2-b76575535093"},"userName":"sp5mcwxjgyb3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/c07efc9b-1813-423c-8dd2-b76575535093
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c07efc9b-1813-423c-8dd2-b76575535093","externalId":"sp5mcwxjgyb3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.138Z","lastModified":"2026-12-20T06:50:35.182Z","location":"http://127.0.0.1:37045/scim/v2/Users/c07efc9b-1813-423c-8dd2-b76575535093"},"userName":"sp5mcwxjgyb3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/c07efc9b-1813-423c-8dd2-b76575535093
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c07efc9b-1813-423c-8dd2-b76575535093","externalId":"sp5mcwxjgyb3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.138Z","lastModified":"2026-12-20T06:50:35.182Z","location":"http://127.0.0.1:37045/scim/v2/Users/c07efc9b-1813-423c-8dd2-b76575535093"},"userName":"sp5mcwxjgyb3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjgyb3q","active":true,"emails":[{"value":"sp5mcwxjgyb3q-ada@example.com","type":"work","primary":true}],"roles":[{"value":"reader"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
