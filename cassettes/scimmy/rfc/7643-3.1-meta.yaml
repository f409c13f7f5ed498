---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvbbcwx","emails":[{"primary":true,"type":"work","value":"sp5mcwxvbbcwx-ada.mail@example.com"}],"externalId":"sp5mcwxvbbcwx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvbbcwx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.created-is-creation
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2582e64b-40ed-4cb7-b5f9-3dbb90d55a8b","externalId":"sp5mcwxvbbcwx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.228Z","lastModified":"2026-12-24T20:43:37.228Z","location":"http://127.0.0.1:37625/scim/v2/Users/2582e64b-40ed-4cb7-b5f9-3dbb90d55a8b"},"userName":"sp5mcwxvbbcwx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvbbcwx","active":true,"emails":[{"value":"sp5mcwxvbbcwx-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.created-is-creation
    url: http://127.0.0.1:37625/scim/v2/Users/2582e64b-40ed-4cb7-b5f9-3dbb90d55a8b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2582e64b-40ed-4cb7-b5f9-3dbb90d55a8b","externalId":"sp5mcwxvbbcwx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.228Z","lastModified":"2026-12-24T20:43:37.228Z","location":"http://127.0.0.1:37625/scim/v2/Users/2582e64b-40ed-4cb7-b5f9-3dbb90d55a8b"},"userName":"sp5mcwxvbbcwx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvbbcwx","active":true,"emails":[{"value":"sp5mcwxvbbcwx-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxvbbcwx","emails":[{"primary":true,"type":"work","value":"sp5mcwxvbbcwx-ben.mail@example.com"}],"externalId":"sp5mcwxvbbcwx-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvbbcwx-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.created-is-creation
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc534a54-e262-46a8-ab58-fa2ca7fe58e7","externalId":"sp5mcwxvbbcwx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.258Z","lastModified":"2026-12-24T20:43:37.258Z","location":"http://127.0.0.1:37625/scim/v2/Users/cc534a54-e262-46a8-ab58-fa2ca7fe58e7"},"userName":"sp5mcwxvbbcwx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvbbcwx","active":true,"emails":[{"value":"sp5mcwxvbbcwx-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.created-is-creation
    url: http://127.0.0.1:37625/scim/v2/Users/cc534a54-e262-46a8-ab58-fa2ca7fe58e7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc534a54-e262-46a8-ab58-fa2ca7fe58e7","externalId":"sp5mcwxvbbcwx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.258Z","lastModified":"2026-12-24T20:43:37.258Z","location":"http://127.0.0.1:37625/scim/v2/Users/cc534a54-e262-46a8-ab58-fa2ca7fe58e7"},"userName":"sp5mcwxvbbcwx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvbbcwx","active":true,"emails":[{"value":"sp5mcwxvbbcwx-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxz13enh-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.group-created-stays
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ef9bbf2e-3730-404b-b56e-faa46578a614","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.545Z","lastModified":"2026-12-24T20:43:35.545Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ef9bbf2e-3730-404b-b56e-faa46578a614"},"displayName":"sp5mcwxz13enh-old"}'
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
      - rfc.meta.group-created-stays
    url: http://127.0.0.1:37625/scim/v2/Groups/ef9bbf2e-3730-404b-b56e-faa46578a614
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ef9bbf2e-3730-404b-b56e-faa46578a614","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.545Z","lastModified":"2026-12-24T20:43:35.545Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ef9bbf2e-3730-404b-b56e-faa46578a614"},"displayName":"sp5mcwxz13enh-old"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxz13enh-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.group-created-stays
    url: http://127.0.0.1:37625/scim/v2/Groups/ef9bbf2e-3730-404b-b56e-faa46578a614
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ef9bbf2e-3730-404b-b56e-faa46578a614","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.545Z","lastModified":"2026-12-24T20:43:35.568Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ef9bbf2e-3730-404b-b56e-faa46578a614"},"displayName":"sp5mcwxz13enh-new"}'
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
      - rfc.meta.group-created-stays
    url: http://127.0.0.1:37625/scim/v2/Groups/ef9bbf2e-3730-404b-b56e-faa46578a614
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ef9bbf2e-3730-404b-b56e-faa46578a614","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.545Z","lastModified":"2026-12-24T20:43:35.568Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ef9bbf2e-3730-404b-b56e-faa46578a614"},"displayName":"sp5mcwxz13enh-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx1qozqr-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.group-location
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e22d5a66-42b7-4162-834c-0141a8e960a7","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.217Z","lastModified":"2026-12-24T20:43:37.217Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e22d5a66-42b7-4162-834c-0141a8e960a7"},"displayName":"sp5mcwx1qozqr-new"}'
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
      - rfc.meta.group-location
    url: http://127.0.0.1:37625/scim/v2/Groups/e22d5a66-42b7-4162-834c-0141a8e960a7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e22d5a66-42b7-4162-834c-0141a8e960a7","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.217Z","lastModified":"2026-12-24T20:43:37.217Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e22d5a66-42b7-4162-834c-0141a8e960a7"},"displayName":"sp5mcwx1qozqr-new"}'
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
      - rfc.meta.group-location
    url: http://127.0.0.1:37625/scim/v2/Groups/e22d5a66-42b7-4162-834c-0141a8e960a7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e22d5a66-42b7-4162-834c-0141a8e960a7","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.217Z","lastModified":"2026-12-24T20:43:37.217Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e22d5a66-42b7-4162-834c-0141a8e960a7"},"displayName":"sp5mcwx1qozqr-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvxlpja","emails":[{"primary":true,"type":"work","value":"sp5mcwxvxlpja-ada.mail@example.com"}],"externalId":"sp5mcwxvxlpja-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvxlpja-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8aaad95-ffc9-43d9-ae40-29f77804c74d","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.216Z","lastModified":"2026-12-24T20:43:36.216Z","location":"http://127.0.0.1:37625/scim/v2/Users/e8aaad95-ffc9-43d9-ae40-29f77804c74d"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.last-modified
    url: http://127.0.0.1:37625/scim/v2/Users/e8aaad95-ffc9-43d9-ae40-29f77804c74d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8aaad95-ffc9-43d9-ae40-29f77804c74d","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.216Z","lastModified":"2026-12-24T20:43:36.216Z","location":"http://127.0.0.1:37625/scim/v2/Users/e8aaad95-ffc9-43d9-ae40-29f77804c74d"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxvxlpja","emails":[{"primary":true,"type":"work","value":"sp5mcwxvxlpja-ada.mail@example.com"}],"externalId":"sp5mcwxvxlpja-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvxlpja-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified
    url: http://127.0.0.1:37625/scim/v2/Users/e8aaad95-ffc9-43d9-ae40-29f77804c74d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8aaad95-ffc9-43d9-ae40-29f77804c74d","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.216Z","lastModified":"2026-12-24T20:43:36.243Z","location":"http://127.0.0.1:37625/scim/v2/Users/e8aaad95-ffc9-43d9-ae40-29f77804c74d"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.last-modified
    url: http://127.0.0.1:37625/scim/v2/Users/e8aaad95-ffc9-43d9-ae40-29f77804c74d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8aaad95-ffc9-43d9-ae40-29f77804c74d","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.216Z","lastModified":"2026-12-24T20:43:36.243Z","location":"http://127.0.0.1:37625/scim/v2/Users/e8aaad95-ffc9-43d9-ae40-29f77804c74d"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpniqgz","emails":[{"primary":true,"type":"work","value":"sp5mcwxpniqgz-ada.mail@example.com"}],"externalId":"sp5mcwxpniqgz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpniqgz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c936eba6-5bfa-46f7-8c88-0471a4eba30d","externalId":"sp5mcwxpniqgz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.898Z","lastModified":"2026-12-24T20:43:35.898Z","location":"http://127.0.0.1:37625/scim/v2/Users/c936eba6-5bfa-46f7-8c88-0471a4eba30d"},"userName":"sp5mcwxpniqgz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpniqgz","active":true,"emails":[{"value":"sp5mcwxpniqgz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxpniqgz-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8411d0b0-72c1-4dbb-83fa-45b157525dd3","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.901Z","lastModified":"2026-12-24T20:43:35.901Z","location":"http://127.0.0.1:37625/scim/v2/Groups/8411d0b0-72c1-4dbb-83fa-45b157525dd3"},"displayName":"sp5mcwxpniqgz-ops"}'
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
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:37625/scim/v2/Groups/8411d0b0-72c1-4dbb-83fa-45b157525dd3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8411d0b0-72c1-4dbb-83fa-45b157525dd3","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.901Z","lastModified":"2026-12-24T20:43:35.901Z","location":"http://127.0.0.1:37625/scim/v2/Groups/8411d0b0-72c1-4dbb-83fa-45b157525dd3"},"displayName":"sp5mcwxpniqgz-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxpniqgz-ops","members":[{"value":"c936eba6-5bfa-46f7-8c88-0471a4eba30d"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:37625/scim/v2/Groups/8411d0b0-72c1-4dbb-83fa-45b157525dd3
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8411d0b0-72c1-4dbb-83fa-45b157525dd3","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.901Z","lastModified":"2026-12-24T20:43:35.931Z","location":"http://127.0.0.1:37625/scim/v2/Groups/8411d0b0-72c1-4dbb-83fa-45b157525dd3"},"displayName":"sp5mcwxpniqgz-ops","members":[{"value":"c936eba6-5bfa-46f7-8c88-0471a4eba30d"}]}'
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
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:37625/scim/v2/Groups/8411d0b0-72c1-4dbb-83fa-45b157525dd3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8411d0b0-72c1-4dbb-83fa-45b157525dd3","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.901Z","lastModified":"2026-12-24T20:43:35.931Z","location":"http://127.0.0.1:37625/scim/v2/Groups/8411d0b0-72c1-4dbb-83fa-45b157525dd3"},"displayName":"sp5mcwxpniqgz-ops","members":[{"value":"c936eba6-5bfa-46f7-8c88-0471a4eba30d"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxt87btm-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.new-group
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9415bdfc-794b-495f-bdff-3b0d450a27ae","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.181Z","lastModified":"2026-12-24T20:43:36.181Z","location":"http://127.0.0.1:37625/scim/v2/Groups/9415bdfc-794b-495f-bdff-3b0d450a27ae"},"displayName":"sp5mcwxt87btm-new"}'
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
      - rfc.meta.new-group
    url: http://127.0.0.1:37625/scim/v2/Groups/9415bdfc-794b-495f-bdff-3b0d450a27ae
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9415bdfc-794b-495f-bdff-3b0d450a27ae","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.181Z","lastModified":"2026-12-24T20:43:36.181Z","location":"http://127.0.0.1:37625/scim/v2/Groups/9415bdfc-794b-495f-bdff-3b0d450a27ae"},"displayName":"sp5mcwxt87btm-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwx34cero","emails":[{"primary":true,"type":"work","value":"sp5mcwx34cero-new.mail@example.com"}],"externalId":"sp5mcwx34cero-new-ext","name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx34cero-new@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.new-user
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80d886b9-00f2-4568-8912-940943303179","externalId":"sp5mcwx34cero-new-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.148Z","lastModified":"2026-12-24T20:43:36.148Z","location":"http://127.0.0.1:37625/scim/v2/Users/80d886b9-00f2-4568-8912-940943303179"},"userName":"sp5mcwx34cero-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx34cero","active":true,"emails":[{"value":"sp5mcwx34cero-new.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.new-user
    url: http://127.0.0.1:37625/scim/v2/Users/80d886b9-00f2-4568-8912-940943303179
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80d886b9-00f2-4568-8912-940943303179","externalId":"sp5mcwx34cero-new-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.148Z","lastModified":"2026-12-24T20:43:36.148Z","location":"http://127.0.0.1:37625/scim/v2/Users/80d886b9-00f2-4568-8912-940943303179"},"userName":"sp5mcwx34cero-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx34cero","active":true,"emails":[{"value":"sp5mcwx34cero-new.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwx5merha","emails":[{"primary":true,"type":"work","value":"sp5mcwx5merha-old.mail@example.com"}],"externalId":"sp5mcwx5merha-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5merha-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.user-created-stays
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8354427e-c35d-4f4a-b3a4-c31d5f73e381","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.512Z","lastModified":"2026-12-24T20:43:35.512Z","location":"http://127.0.0.1:37625/scim/v2/Users/8354427e-c35d-4f4a-b3a4-c31d5f73e381"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx5merha","active":true,"emails":[{"value":"sp5mcwx5merha-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.user-created-stays
    url: http://127.0.0.1:37625/scim/v2/Users/8354427e-c35d-4f4a-b3a4-c31d5f73e381
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8354427e-c35d-4f4a-b3a4-c31d5f73e381","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.512Z","lastModified":"2026-12-24T20:43:35.512Z","location":"http://127.0.0.1:37625/scim/v2/Users/8354427e-c35d-4f4a-b3a4-c31d5f73e381"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx5merha","active":true,"emails":[{"value":"sp5mcwx5merha-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwx5merha-new","emails":[{"primary":true,"type":"work","value":"sp5mcwx5merha-old.mail@example.com"}],"externalId":"sp5mcwx5merha-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5merha-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.user-created-stays
    url: http://127.0.0.1:37625/scim/v2/Users/8354427e-c35d-4f4a-b3a4-c31d5f73e381
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8354427e-c35d-4f4a-b3a4-c31d5f73e381","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.512Z","lastModified":"2026-12-24T20:43:35.539Z","location":"http://127.0.0.1:37625/scim/v2/Users/8354427e-c35d-4f4a-b3a4-c31d5f73e381"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwx5merha-new","active":true,"emails":[{"value":"sp5mcwx5merha-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.user-created-stays
    url: http://127.0.0.1:37625/scim/v2/Users/8354427e-c35d-4f4a-b3a4-c31d5f73e381
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8354427e-c35d-4f4a-b3a4-c31d5f73e381","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.512Z","lastModified":"2026-12-24T20:43:35.539Z","location":"http://127.0.0.1:37625/scim/v2/Users/8354427e-c35d-4f4a-b3a4-c31d5f73e381"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwx5merha-new","active":true,"emails":[{"value":"sp5mcwx5merha-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwx3i7q0d","emails":[{"primary":true,"type":"work","value":"sp5mcwx3i7q0d-new.mail@example.com"}],"externalId":"sp5mcwx3i7q0d-new-ext","name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3i7q0d-new@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.user-location
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d4d00e0e-36e8-4b71-91d0-912cfdd499e1","externalId":"sp5mcwx3i7q0d-new-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.205Z","lastModified":"2026-12-24T20:43:37.205Z","location":"http://127.0.0.1:37625/scim/v2/Users/d4d00e0e-36e8-4b71-91d0-912cfdd499e1"},"userName":"sp5mcwx3i7q0d-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx3i7q0d","active":true,"emails":[{"value":"sp5mcwx3i7q0d-new.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.user-location
    url: http://127.0.0.1:37625/scim/v2/Users/d4d00e0e-36e8-4b71-91d0-912cfdd499e1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d4d00e0e-36e8-4b71-91d0-912cfdd499e1","externalId":"sp5mcwx3i7q0d-new-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.205Z","lastModified":"2026-12-24T20:43:37.205Z","location":"http://127.0.0.1:37625/scim/v2/Users/d4d00e0e-36e8-4b71-91d0-912cfdd499e1"},"userName":"sp5mcwx3i7q0d-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx3i7q0d","active":true,"emails":[{"value":"sp5mcwx3i7q0d-new.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.user-location
    url: http://127.0.0.1:37625/scim/v2/Users/d4d00e0e-36e8-4b71-91d0-912cfdd499e1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d4d00e0e-36e8-4b71-91d0-912cfdd499e1","externalId":"sp5mcwx3i7q0d-new-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.205Z","lastModified":"2026-12-24T20:43:37.205Z","location":"http://127.0.0.1:37625/scim/v2/Users/d4d00e0e-36e8-4b71-91d0-912cfdd499e1"},"userName":"sp5mcwx3i7q0d-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx3i7q0d","active":true,"emails":[{"value":"sp5mcwx3i7q0d-new.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4te7j0","emails":[{"primary":true,"type":"work","value":"sp5mcwx4te7j0-ada.mail@example.com"}],"externalId":"sp5mcwx4te7j0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4te7j0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.content-location
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1e37c9df-90a1-47db-af12-cdf0bd6a85bf","externalId":"sp5mcwx4te7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.596Z","lastModified":"2026-12-24T20:43:41.596Z","location":"http://127.0.0.1:37625/scim/v2/Users/1e37c9df-90a1-47db-af12-cdf0bd6a85bf"},"userName":"sp5mcwx4te7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4te7j0","active":true,"emails":[{"value":"sp5mcwx4te7j0-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.response.content-location
    url: http://127.0.0.1:37625/scim/v2/Users/1e37c9df-90a1-47db-af12-cdf0bd6a85bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1e37c9df-90a1-47db-af12-cdf0bd6a85bf","externalId":"sp5mcwx4te7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.596Z","lastModified":"2026-12-24T20:43:41.596Z","location":"http://127.0.0.1:37625/scim/v2/Users/1e37c9df-90a1-47db-af12-cdf0bd6a85bf"},"userName":"sp5mcwx4te7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4te7j0","active":true,"emails":[{"value":"sp5mcwx4te7j0-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxmhj0lq","emails":[{"primary":true,"type":"work","value":"sp5mcwxmhj0lq-ada.mail@example.com"}],"externalId":"sp5mcwxmhj0lq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmhj0lq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.meta
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6e806dd-ed04-4b14-b872-dc034215c6a3","externalId":"sp5mcwxmhj0lq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.590Z","lastModified":"2026-12-24T20:43:41.590Z","location":"http://127.0.0.1:37625/scim/v2/Users/b6e806dd-ed04-4b14-b872-dc034215c6a3"},"userName":"sp5mcwxmhj0lq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmhj0lq","active":true,"emails":[{"value":"sp5mcwxmhj0lq-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.response.meta
    url: http://127.0.0.1:37625/scim/v2/Users/b6e806dd-ed04-4b14-b872-dc034215c6a3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6e806dd-ed04-4b14-b872-dc034215c6a3","externalId":"sp5mcwxmhj0lq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.590Z","lastModified":"2026-12-24T20:43:41.590Z","location":"http://127.0.0.1:37625/scim/v2/Users/b6e806dd-ed04-4b14-b872-dc034215c6a3"},"userName":"sp5mcwxmhj0lq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmhj0lq","active":true,"emails":[{"value":"sp5mcwxmhj0lq-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
