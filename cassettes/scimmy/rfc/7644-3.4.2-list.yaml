---
version: 1
interactions:
- request:
    body: '{"displayName":"sp5mcwx4wx7qi-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.groups
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"173a2a97-e1b0-4657-8ae0-904dab00070d","meta":{"resourceType":"Group","created":"2026-12-24T19:52:47.689Z","lastModified":"2026-12-24T19:52:47.689Z","location":"http://127.0.0.1:38545/scim/v2/Groups/173a2a97-e1b0-4657-8ae0-904dab00070d"},"displayName":"sp5mcwx4wx7qi-one"}'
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
      - rfc.list.groups
    url: http://127.0.0.1:38545/scim/v2/Groups?count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"173a2a97-e1b0-4657-8ae0-904dab00070d","meta":{"resourceType":"Group","created":"2026-12-24T19:52:47.689Z","lastModified":"2026-12-24T19:52:47.689Z","location":"http://127.0.0.1:38545/scim/v2/Groups/173a2a97-e1b0-4657-8ae0-904dab00070d"},"displayName":"sp5mcwx4wx7qi-one"}],"startIndex":1,"itemsPerPage":2,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxj77uh8-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.groups-without-count
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ee3d53cf-4185-4a0c-bad0-dd3d3be9703b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.481Z","lastModified":"2026-12-24T19:52:48.481Z","location":"http://127.0.0.1:38545/scim/v2/Groups/ee3d53cf-4185-4a0c-bad0-dd3d3be9703b"},"displayName":"sp5mcwxj77uh8-ops"}'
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
      - rfc.list.groups-without-count
    url: http://127.0.0.1:38545/scim/v2/Groups?excludedAttributes=members
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ee3d53cf-4185-4a0c-bad0-dd3d3be9703b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.481Z","lastModified":"2026-12-24T19:52:48.481Z","location":"http://127.0.0.1:38545/scim/v2/Groups/ee3d53cf-4185-4a0c-bad0-dd3d3be9703b"},"displayName":"sp5mcwxj77uh8-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.list.no-group-match
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxpdfs1p%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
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
      - rfc.list.no-match
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxt1sosc%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxd9yv2z-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.one-type
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"877f485f-8ca7-419c-a366-e00352358b19","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.241Z","lastModified":"2026-12-24T19:52:40.241Z","location":"http://127.0.0.1:38545/scim/v2/Groups/877f485f-8ca7-419c-a366-e00352358b19"},"displayName":"sp5mcwxd9yv2z-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxd9yv2z-ops","emails":[{"primary":true,"type":"work","value":"sp5mcwxd9yv2z-ada.mail@example.com"}],"externalId":"sp5mcwxd9yv2z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxd9yv2z-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.one-type
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e91b8aff-f779-4c0e-97f2-7350ca0d0622","externalId":"sp5mcwxd9yv2z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.243Z","lastModified":"2026-12-24T19:52:40.243Z","location":"http://127.0.0.1:38545/scim/v2/Users/e91b8aff-f779-4c0e-97f2-7350ca0d0622"},"userName":"sp5mcwxd9yv2z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxd9yv2z-ops","active":true,"emails":[{"value":"sp5mcwxd9yv2z-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.list.one-type
    url: http://127.0.0.1:38545/scim/v2/Users/e91b8aff-f779-4c0e-97f2-7350ca0d0622
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e91b8aff-f779-4c0e-97f2-7350ca0d0622","externalId":"sp5mcwxd9yv2z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.243Z","lastModified":"2026-12-24T19:52:40.243Z","location":"http://127.0.0.1:38545/scim/v2/Users/e91b8aff-f779-4c0e-97f2-7350ca0d0622"},"userName":"sp5mcwxd9yv2z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxd9yv2z-ops","active":true,"emails":[{"value":"sp5mcwxd9yv2z-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.list.one-type
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxd9yv2z-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"877f485f-8ca7-419c-a366-e00352358b19","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.241Z","lastModified":"2026-12-24T19:52:40.241Z","location":"http://127.0.0.1:38545/scim/v2/Groups/877f485f-8ca7-419c-a366-e00352358b19"},"displayName":"sp5mcwxd9yv2z-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.list.one-type
    url: http://127.0.0.1:38545/scim/v2/Users?filter=displayName%20eq%20%22sp5mcwxd9yv2z-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e91b8aff-f779-4c0e-97f2-7350ca0d0622","externalId":"sp5mcwxd9yv2z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.243Z","lastModified":"2026-12-24T19:52:40.243Z","location":"http://127.0.0.1:38545/scim/v2/Users/e91b8aff-f779-4c0e-97f2-7350ca0d0622"},"userName":"sp5mcwxd9yv2z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxd9yv2z-ops","active":true,"emails":[{"value":"sp5mcwxd9yv2z-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxoual3w","emails":[{"primary":true,"type":"work","value":"sp5mcwxoual3w-ada.mail@example.com"}],"externalId":"sp5mcwxoual3w-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoual3w-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.too-many
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f535b8c1-06b1-44da-a4dd-9c2c46451daf","externalId":"sp5mcwxoual3w-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.458Z","lastModified":"2026-12-24T19:52:48.458Z","location":"http://127.0.0.1:38545/scim/v2/Users/f535b8c1-06b1-44da-a4dd-9c2c46451daf"},"userName":"sp5mcwxoual3w-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxoual3w","active":true,"emails":[{"value":"sp5mcwxoual3w-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.list.too-many
    url: http://127.0.0.1:38545/scim/v2/Users
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f535b8c1-06b1-44da-a4dd-9c2c46451daf","externalId":"sp5mcwxoual3w-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.458Z","lastModified":"2026-12-24T19:52:48.458Z","location":"http://127.0.0.1:38545/scim/v2/Users/f535b8c1-06b1-44da-a4dd-9c2c46451daf"},"userName":"sp5mcwxoual3w-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxoual3w","active":true,"emails":[{"value":"sp5mcwxoual3w-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.list.unknown-parameter
    url: http://127.0.0.1:38545/scim/v2/Users?count=1&noSuchParameter=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwx4rl3uv","emails":[{"primary":true,"type":"work","value":"sp5mcwx4rl3uv-one.mail@example.com"}],"externalId":"sp5mcwx4rl3uv-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4rl3uv-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.users
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"073019dd-2e27-4c0a-875c-424b96730501","externalId":"sp5mcwx4rl3uv-one-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.660Z","lastModified":"2026-12-24T19:52:47.660Z","location":"http://127.0.0.1:38545/scim/v2/Users/073019dd-2e27-4c0a-875c-424b96730501"},"userName":"sp5mcwx4rl3uv-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwx4rl3uv","active":true,"emails":[{"value":"sp5mcwx4rl3uv-one.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.list.users
    url: http://127.0.0.1:38545/scim/v2/Users?count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"073019dd-2e27-4c0a-875c-424b96730501","externalId":"sp5mcwx4rl3uv-one-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.660Z","lastModified":"2026-12-24T19:52:47.660Z","location":"http://127.0.0.1:38545/scim/v2/Users/073019dd-2e27-4c0a-875c-424b96730501"},"userName":"sp5mcwx4rl3uv-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwx4rl3uv","active":true,"emails":[{"value":"sp5mcwx4rl3uv-one.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":2,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbs4y8t","emails":[{"primary":true,"type":"work","value":"sp5mcwxbs4y8t-ada.mail@example.com"}],"externalId":"sp5mcwxbs4y8t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbs4y8t-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.list-schema
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1d50306e-bace-494d-bb41-1efb1b902f82","externalId":"sp5mcwxbs4y8t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.506Z","lastModified":"2026-12-24T19:52:48.506Z","location":"http://127.0.0.1:38545/scim/v2/Users/1d50306e-bace-494d-bb41-1efb1b902f82"},"userName":"sp5mcwxbs4y8t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbs4y8t","active":true,"emails":[{"value":"sp5mcwxbs4y8t-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxbs4y8t","emails":[{"primary":true,"type":"work","value":"sp5mcwxbs4y8t-ben.mail@example.com"}],"externalId":"sp5mcwxbs4y8t-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbs4y8t-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.list-schema
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4ae34451-a68c-4078-8e1c-7d03fe53b342","externalId":"sp5mcwxbs4y8t-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.515Z","lastModified":"2026-12-24T19:52:48.515Z","location":"http://127.0.0.1:38545/scim/v2/Users/4ae34451-a68c-4078-8e1c-7d03fe53b342"},"userName":"sp5mcwxbs4y8t-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxbs4y8t","active":true,"emails":[{"value":"sp5mcwxbs4y8t-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.response.list-schema
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1d50306e-bace-494d-bb41-1efb1b902f82","externalId":"sp5mcwxbs4y8t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.506Z","lastModified":"2026-12-24T19:52:48.506Z","location":"http://127.0.0.1:38545/scim/v2/Users/1d50306e-bace-494d-bb41-1efb1b902f82"},"userName":"sp5mcwxbs4y8t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbs4y8t","active":true,"emails":[{"value":"sp5mcwxbs4y8t-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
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
      - rfc.response.list-schema
    url: http://127.0.0.1:38545/scim/v2/Users
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1d50306e-bace-494d-bb41-1efb1b902f82","externalId":"sp5mcwxbs4y8t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.506Z","lastModified":"2026-12-24T19:52:48.506Z","location":"http://127.0.0.1:38545/scim/v2/Users/1d50306e-bace-494d-bb41-1efb1b902f82"},"userName":"sp5mcwxbs4y8t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbs4y8t","active":true,"emails":[{"value":"sp5mcwxbs4y8t-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4ae34451-a68c-4078-8e1c-7d03fe53b342","externalId":"sp5mcwxbs4y8t-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.515Z","lastModified":"2026-12-24T19:52:48.515Z","location":"http://127.0.0.1:38545/scim/v2/Users/4ae34451-a68c-4078-8e1c-7d03fe53b342"},"userName":"sp5mcwxbs4y8t-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxbs4y8t","active":true,"emails":[{"value":"sp5mcwxbs4y8t-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
