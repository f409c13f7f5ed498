---
version: 1
interactions:
- request:
    body: '{"externalId":"sp5mcwxoo0qgi-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.group.display-name-required
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''displayName'' is missing"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxr7i5au","emails":[{"primary":true,"type":"work","value":"sp5mcwxr7i5au-ada@example.com"}],"externalId":"sp5mcwxr7i5au-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxr7i5au-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.group.member-in-full
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fdc3a1b6-644e-4cdd-94fe-7e2c9759aa41","externalId":"sp5mcwxr7i5au-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.018Z","lastModified":"2026-12-20T06:50:36.018Z","location":"http://127.0.0.1:37045/scim/v2/Users/fdc3a1b6-644e-4cdd-94fe-7e2c9759aa41"},"userName":"sp5mcwxr7i5au-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxr7i5au","active":true,"emails":[{"value":"sp5mcwxr7i5au-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxr7i5au-ops","members":[{"$ref":"http://127.0.0.1:37045/scim/v2/Users/fdc3a1b6-644e-4cdd-94fe-7e2c9759aa41","type":"User","value":"fdc3a1b6-644e-4cdd-94fe-7e2c9759aa41"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.group.member-in-full
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"740a296e-c4c3-4325-9a17-89cd12c90a03","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.061Z","lastModified":"2026-12-20T06:50:36.061Z","location":"http://127.0.0.1:37045/scim/v2/Groups/740a296e-c4c3-4325-9a17-89cd12c90a03"},"displayName":"sp5mcwxr7i5au-ops","members":[{"value":"fdc3a1b6-644e-4cdd-94fe-7e2c9759aa41","$ref":"http://127.0.0.1:37045/scim/v2/Users/fdc3a1b6-644e-4cdd-94fe-7e2c9759aa41","type":"User"}]}'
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
      - rfc.group.member-in-full
    url: http://127.0.0.1:37045/scim/v2/Groups/740a296e-c4c3-4325-9a17-89cd12c90a03
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"740a296e-c4c3-4325-9a17-89cd12c90a03","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.061Z","lastModified":"2026-12-20T06:50:36.061Z","location":"http://127.0.0.1:37045/scim/v2/Groups/740a296e-c4c3-4325-9a17-89cd12c90a03"},"displayName":"sp5mcwxr7i5au-ops","members":[{"value":"fdc3a1b6-644e-4cdd-94fe-7e2c9759aa41","$ref":"http://127.0.0.1:37045/scim/v2/Users/fdc3a1b6-644e-4cdd-94fe-7e2c9759aa41","type":"User"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxor4nyf","emails":[{"primary":true,"type":"work","value":"sp5mcwxor4nyf-ada@example.com"}],"externalId":"sp5mcwxor4nyf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxor4nyf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.group.member-reference
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ebe63113-91ca-42ae-acdd-fbbf58121646","externalId":"sp5mcwxor4nyf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.609Z","lastModified":"2026-12-20T06:50:34.609Z","location":"http://127.0.0.1:37045/scim/v2/Users/ebe63113-91ca-42ae-acdd-fbbf58121646"},"userName":"sp5mcwxor4nyf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxor4nyf","active":true,"emails":[{"value":"sp5mcwxor4nyf-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"ebe63113-91ca-42ae-acdd-fbbf58121646"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.group.member-reference
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"32d06c8a-a887-4ed0-ab63-44e6a774b1fa","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.654Z","lastModified":"2026-12-20T06:50:34.654Z","location":"http://127.0.0.1:37045/scim/v2/Groups/32d06c8a-a887-4ed0-ab63-44e6a774b1fa"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"ebe63113-91ca-42ae-acdd-fbbf58121646"}]}'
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
      - rfc.group.member-reference
    url: http://127.0.0.1:37045/scim/v2/Groups/32d06c8a-a887-4ed0-ab63-44e6a774b1fa
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"32d06c8a-a887-4ed0-ab63-44e6a774b1fa","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.654Z","lastModified":"2026-12-20T06:50:34.654Z","location":"http://127.0.0.1:37045/scim/v2/Groups/32d06c8a-a887-4ed0-ab63-44e6a774b1fa"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"ebe63113-91ca-42ae-acdd-fbbf58121646"}]}'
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
      - rfc.group.member-reference
    url: http://127.0.0.1:37045/scim/v2/Groups/32d06c8a-a887-4ed0-ab63-44e6a774b1fa
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"32d06c8a-a887-4ed0-ab63-44e6a774b1fa","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.654Z","lastModified":"2026-12-20T06:50:34.654Z","location":"http://127.0.0.1:37045/scim/v2/Groups/32d06c8a-a887-4ed0-ab63-44e6a774b1fa"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"ebe63113-91ca-42ae-acdd-fbbf58121646"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxcfb3g3-inner","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.group.nested
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cead46e4-0303-4282-980d-89b0c82fc617","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.421Z","lastModified":"2026-12-20T06:50:35.421Z","location":"http://127.0.0.1:37045/scim/v2/Groups/cead46e4-0303-4282-980d-89b0c82fc617"},"displayName":"sp5mcwxcfb3g3-inner"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxcfb3g3-outer","members":[{"type":"Group","value":"cead46e4-0303-4282-980d-89b0c82fc617"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.group.nested
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f8354492-440c-47a0-8f86-f2e2c38c4909","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.467Z","lastModified":"2026-12-20T06:50:35.467Z","location":"http://127.0.0.1:37045/scim/v2/Groups/f8354492-440c-47a0-8f86-f2e2c38c4909"},"displayName":"sp5mcwxcfb3g3-outer","members":[{"value":"cead46e4-0303-4282-980d-89b0c82fc617","type":"Group"}]}'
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
      - rfc.group.nested
    url: http://127.0.0.1:37045/scim/v2/Groups/f8354492-440c-47a0-8f86-f2e2c38c4909
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f8354492-440c-47a0-8f86-f2e2c38c4909","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.467Z","lastModified":"2026-12-20T06:50:35.467Z","location":"http://127.0.0.1:37045/scim/v2/Groups/f8354492-440c-47a0-8f86-f2e2c38c4909"},"displayName":"sp5mcwxcfb3g3-outer","members":[{"value":"cead46e4-0303-4282-980d-89b0c82fc617","type":"Group"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx19musz","emails":[{"primary":true,"type":"work","value":"sp5mcwx19musz-ada@example.com"}],"externalId":"sp5mcwx19musz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx19musz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.group-schema
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"023eea48-aec9-482f-9f0e-e0538d7f3ed6","externalId":"sp5mcwx19musz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.186Z","lastModified":"2026-12-20T06:50:37.186Z","location":"http://127.0.0.1:37045/scim/v2/Users/023eea48-aec9-482f-9f0e-e0538d7f3ed6"},"userName":"sp5mcwx19musz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx19musz","active":true,"emails":[{"value":"sp5mcwx19musz-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx19musz-ops","members":[{"value":"023eea48-aec9-482f-9f0e-e0538d7f3ed6"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.group-schema
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"db3106d3-3eaa-4b63-9ec2-307eb8b6a848","meta":{"resourceType":"Group","created":"2026-12-20T06:50:37.215Z","lastModified":"2026-12-20T06:50:37.215Z","location":"http://127.0.0.1:37045/scim/v2/Groups/db3106d3-3eaa-4b63-9ec2-307eb8b6a848"},"displayName":"sp5mcwx19musz-ops","members":[{"value":"023eea48-aec9-482f-9f0e-e0538d7f3ed6"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxd5wysp","emails":[{"primary":true,"type":"work","value":"sp5mcwxd5wysp-ada@example.com"}],"externalId":"sp5mcwxd5wysp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd5wysp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"653c8551-8cf9-4a6e-852c-2f17daa66a3e","externalId":"sp5mcwxd5wysp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.023Z","lastModified":"2026-12-20T06:50:36.023Z","location":"http://127.0.0.1:37045/scim/v2/Users/653c8551-8cf9-4a6e-852c-2f17daa66a3e"},"userName":"sp5mcwxd5wysp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxd5wysp","active":true,"emails":[{"value":"sp5mcwxd5wysp-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxd5wysp-ops","members":[{"value":"653c8551-8cf9-4a6e-852c-2f17daa66a3e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a76345da-5cf6-4a93-a0bf-0e758f13b3ae","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.064Z","lastModified":"2026-12-20T06:50:36.064Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a76345da-5cf6-4a93-a0bf-0e758f13b3ae"},"displayName":"sp5mcwxd5wysp-ops","members":[{"value":"653c8551-8cf9-4a6e-852c-2f17daa66a3e"}]}'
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
      - rfc.user.groups
    url: http://127.0.0.1:37045/scim/v2/Users/653c8551-8cf9-4a6e-852c-2f17daa66a3e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"653c8551-8cf9-4a6e-852c-2f17daa66a3e","externalId":"sp5mcwxd5wysp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.023Z","lastModified":"2026-12-20T06:50:36.023Z","location":"http://127.0.0.1:37045/scim/v2/Users/653c8551-8cf9-4a6e-852c-2f17daa66a3e"},"userName":"sp5mcwxd5wysp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxd5wysp","active":true,"emails":[{"value":"sp5mcwxd5wysp-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvok2af","emails":[{"primary":true,"type":"work","value":"sp5mcwxvok2af-ada@example.com"}],"externalId":"sp5mcwxvok2af-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvok2af-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups-by-id
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0c134e97-584f-4f95-88ce-ed67cc4a8a28","externalId":"sp5mcwxvok2af-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.810Z","lastModified":"2026-12-20T06:50:34.810Z","location":"http://127.0.0.1:37045/scim/v2/Users/0c134e97-584f-4f95-88ce-ed67cc4a8a28"},"userName":"sp5mcwxvok2af-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvok2af","active":true,"emails":[{"value":"sp5mcwxvok2af-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxvok2af-ops","members":[{"value":"0c134e97-584f-4f95-88ce-ed67cc4a8a28"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups-by-id
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d69bd47d-cf7f-42ce-ad40-428d2fb399ee","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.857Z","lastModified":"2026-12-20T06:50:34.857Z","location":"http://127.0.0.1:37045/scim/v2/Groups/d69bd47d-cf7f-42ce-ad40-428d2fb399ee"},"displayName":"sp5mcwxvok2af-ops","members":[{"value":"0c134e97-584f-4f95-88ce-ed67cc4a8a28"}]}'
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
      - rfc.user.groups-by-id
    url: http://127.0.0.1:37045/scim/v2/Groups/d69bd47d-cf7f-42ce-ad40-428d2fb399ee
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d69bd47d-cf7f-42ce-ad40-428d2fb399ee","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.857Z","lastModified":"2026-12-20T06:50:34.857Z","location":"http://127.0.0.1:37045/scim/v2/Groups/d69bd47d-cf7f-42ce-ad40-428d2fb399ee"},"displayName":"sp5mcwxvok2af-ops","members":[{"value":"0c134e97-584f-4f95-88ce-ed67cc4a8a28"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxvok2af-art","members":[{"value":"0c134e97-584f-4f95-88ce-ed67cc4a8a28"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups-by-id
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9921a970-9595-4d9f-94ba-d69dbd99a38e","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.878Z","lastModified":"2026-12-20T06:50:34.878Z","location":"http://127.0.0.1:37045/scim/v2/Groups/9921a970-9595-4d9f-94ba-d69dbd99a38e"},"displayName":"sp5mcwxvok2af-art","members":[{"value":"0c134e97-584f-4f95-88ce-ed67cc4a8a28"}]}'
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
      - rfc.user.groups-by-id
    url: http://127.0.0.1:37045/scim/v2/Groups/9921a970-9595-4d9f-94ba-d69dbd99a38e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9921a970-9595-4d9f-94ba-d69dbd99a38e","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.878Z","lastModified":"2026-12-20T06:50:34.878Z","location":"http://127.0.0.1:37045/scim/v2/Groups/9921a970-9595-4d9f-94ba-d69dbd99a38e"},"displayName":"sp5mcwxvok2af-art","members":[{"value":"0c134e97-584f-4f95-88ce-ed67cc4a8a28"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxvok2af-dev","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups-by-id
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"64388d65-57a1-460d-a77f-22bdd1690459","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.911Z","lastModified":"2026-12-20T06:50:34.911Z","location":"http://127.0.0.1:37045/scim/v2/Groups/64388d65-57a1-460d-a77f-22bdd1690459"},"displayName":"sp5mcwxvok2af-dev"}'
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
      - rfc.user.groups-by-id
    url: http://127.0.0.1:37045/scim/v2/Users/0c134e97-584f-4f95-88ce-ed67cc4a8a28
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0c134e97-584f-4f95-88ce-ed67cc4a8a28","externalId":"sp5mcwxvok2af-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.810Z","lastModified":"2026-12-20T06:50:34.810Z","location":"http://127.0.0.1:37045/scim/v2/Users/0c134e97-584f-4f95-88ce-ed67cc4a8a28"},"userName":"sp5mcwxvok2af-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvok2af","active":true,"emails":[{"value":"sp5mcwxvok2af-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxg1szco","emails":[{"primary":true,"type":"work","value":"sp5mcwxg1szco-ada@example.com"}],"externalId":"sp5mcwxg1szco-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg1szco-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups-follow-delete
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e155acbe-1f8c-4d8d-b809-d28b649d51fb","externalId":"sp5mcwxg1szco-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.145Z","lastModified":"2026-12-20T06:50:35.145Z","location":"http://127.0.0.1:37045/scim/v2/Users/e155acbe-1f8c-4d8d-b809-d28b649d51fb"},"userName":"sp5mcwxg1szco-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg1szco","active":true,"emails":[{"value":"sp5mcwxg1szco-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxg1szco-ops","members":[{"value":"e155acbe-1f8c-4d8d-b809-d28b649d51fb"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups-follow-delete
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"78bb44b8-5f75-4e9c-b7d0-9d14f32f7339","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.187Z","lastModified":"2026-12-20T06:50:35.187Z","location":"http://127.0.0.1:37045/scim/v2/Groups/78bb44b8-5f75-4e9c-b7d0-9d14f32f7339"},"displayName":"sp5mcwxg1szco-ops","members":[{"value":"e155acbe-1f8c-4d8d-b809-d28b649d51fb"}]}'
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
      - rfc.user.groups-follow-delete
    url: http://127.0.0.1:37045/scim/v2/Groups/78bb44b8-5f75-4e9c-b7d0-9d14f32f7339
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"78bb44b8-5f75-4e9c-b7d0-9d14f32f7339","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.187Z","lastModified":"2026-12-20T06:50:35.187Z","location":"http://127.0.0.1:37045/scim/v2/Groups/78bb44b8-5f75-4e9c-b7d0-9d14f32f7339"},"displayName":"sp5mcwxg1szco-ops","members":[{"value":"e155acbe-1f8c-4d8d-b809-d28b649d51fb"}]}'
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
      - rfc.user.groups-follow-delete
    url: http://127.0.0.1:37045/scim/v2/Users/e155acbe-1f8c-4d8d-b809-d28b649d51fb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e155acbe-1f8c-4d8d-b809-d28b649d51fb","externalId":"sp5mcwxg1szco-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.145Z","lastModified":"2026-12-20T06:50:35.145Z","location":"http://127.0.0.1:37045/scim/v2/Users/e155acbe-1f8c-4d8d-b809-d28b649d51fb"},"userName":"sp5mcwxg1szco-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg1szco","active":true,"emails":[{"value":"sp5mcwxg1szco-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxos7lf0","emails":[{"primary":true,"type":"work","value":"sp5mcwxos7lf0-ada@example.com"}],"externalId":"sp5mcwxos7lf0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxos7lf0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups-follow-put
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8f142cf4-b521-4a0f-94d0-62dc373449bd","externalId":"sp5mcwxos7lf0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.142Z","lastModified":"2026-12-20T06:50:35.142Z","location":"http://127.0.0.1:37045/scim/v2/Users/8f142cf4-b521-4a0f-94d0-62dc373449bd"},"userName":"sp5mcwxos7lf0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxos7lf0","active":true,"emails":[{"value":"sp5mcwxos7lf0-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxos7lf0-ops","members":[{"value":"8f142cf4-b521-4a0f-94d0-62dc373449bd"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.groups-follow-put
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0492e4a0-be51-469e-9100-407ef7461b9e","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.186Z","lastModified":"2026-12-20T06:50:35.186Z","location":"http://127.0.0.1:37045/scim/v2/Groups/0492e4a0-be51-469e-9100-407ef7461b9e"},"displayName":"sp5mcwxos7lf0-ops","members":[{"value":"8f142cf4-b521-4a0f-94d0-62dc373449bd"}]}'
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
      - rfc.user.groups-follow-put
    url: http://127.0.0.1:37045/scim/v2/Groups/0492e4a0-be51-469e-9100-407ef7461b9e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0492e4a0-be51-469e-9100-407ef7461b9e","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.186Z","lastModified":"2026-12-20T06:50:35.186Z","location":"http://127.0.0.1:37045/scim/v2/Groups/0492e4a0-be51-469e-9100-407ef7461b9e"},"displayName":"sp5mcwxos7lf0-ops","members":[{"value":"8f142cf4-b521-4a0f-94d0-62dc373449bd"}]}'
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
      - rfc.user.groups-follow-put
    url: http://127.0.0.1:37045/scim/v2/Users/8f142cf4-b521-4a0f-94d0-62dc373449bd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8f142cf4-b521-4a0f-94d0-62dc373449bd","externalId":"sp5mcwxos7lf0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.142Z","lastModified":"2026-12-20T06:50:35.142Z","location":"http://127.0.0.1:37045/scim/v2/Users/8f142cf4-b521-4a0f-94d0-62dc373449bd"},"userName":"sp5mcwxos7lf0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxos7lf0","active":true,"emails":[{"value":"sp5mcwxos7lf0-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4qulov","emails":[{"primary":true,"type":"work","value":"sp5mcwx4qulov-ada@example.com"}],"externalId":"sp5mcwx4qulov-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4qulov-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.indirect-groups
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4810f664-c8ac-4aaf-9a5b-fed0257222e7","externalId":"sp5mcwx4qulov-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.832Z","lastModified":"2026-12-20T06:50:34.832Z","location":"http://127.0.0.1:37045/scim/v2/Users/4810f664-c8ac-4aaf-9a5b-fed0257222e7"},"userName":"sp5mcwx4qulov-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4qulov","active":true,"emails":[{"value":"sp5mcwx4qulov-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx4qulov-inner","members":[{"value":"4810f664-c8ac-4aaf-9a5b-fed0257222e7"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.indirect-groups
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"459a536b-798d-4d7e-aff7-1dd823ce0466","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.864Z","lastModified":"2026-12-20T06:50:34.864Z","location":"http://127.0.0.1:37045/scim/v2/Groups/459a536b-798d-4d7e-aff7-1dd823ce0466"},"displayName":"sp5mcwx4qulov-inner","members":[{"value":"4810f664-c8ac-4aaf-9a5b-fed0257222e7"}]}'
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
      - rfc.user.indirect-groups
    url: http://127.0.0.1:37045/scim/v2/Groups/459a536b-798d-4d7e-aff7-1dd823ce0466
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"459a536b-798d-4d7e-aff7-1dd823ce0466","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.864Z","lastModified":"2026-12-20T06:50:34.864Z","location":"http://127.0.0.1:37045/scim/v2/Groups/459a536b-798d-4d7e-aff7-1dd823ce0466"},"displayName":"sp5mcwx4qulov-inner","members":[{"value":"4810f664-c8ac-4aaf-9a5b-fed0257222e7"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx4qulov-outer","members":[{"type":"Group","value":"459a536b-798d-4d7e-aff7-1dd823ce0466"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.indirect-groups
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"703a43b2-8355-49fd-be2b-667acb3ba1ab","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.895Z","lastModified":"2026-12-20T06:50:34.895Z","location":"http://127.0.0.1:37045/scim/v2/Groups/703a43b2-8355-49fd-be2b-667acb3ba1ab"},"displayName":"sp5mcwx4qulov-outer","members":[{"value":"459a536b-798d-4d7e-aff7-1dd823ce0466","type":"Group"}]}'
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
      - rfc.user.indirect-groups
    url: http://127.0.0.1:37045/scim/v2/Users/4810f664-c8ac-4aaf-9a5b-fed0257222e7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4810f664-c8ac-4aaf-9a5b-fed0257222e7","externalId":"sp5mcwx4qulov-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.832Z","lastModified":"2026-12-20T06:50:34.832Z","location":"http://127.0.0.1:37045/scim/v2/Users/4810f664-c8ac-4aaf-9a5b-fed0257222e7"},"userName":"sp5mcwx4qulov-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4qulov","active":true,"emails":[{"value":"sp5mcwx4qulov-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
