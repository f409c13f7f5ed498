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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"166b3fbd-bf2f-456d-baa8-5c42036e46af","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.099Z","lastModified":"2026-12-24T20:43:34.099Z","location":"http://127.0.0.1:37625/scim/v2/Groups/166b3fbd-bf2f-456d-baa8-5c42036e46af"},"displayName":"sp5mcwx4wx7qi-one"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"166b3fbd-bf2f-456d-baa8-5c42036e46af","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.099Z","lastModified":"2026-12-24T20:43:34.099Z","location":"http://127.0.0.1:37625/scim/v2/Groups/166b3fbd-bf2f-456d-baa8-5c42036e46af"},"displayName":"sp5mcwx4wx7qi-one"}],"startIndex":1,"itemsPerPage":2,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"91410fa6-b8e2-4bbc-9b6f-f0367da987ce","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.379Z","lastModified":"2026-12-24T20:43:34.379Z","location":"http://127.0.0.1:37625/scim/v2/Groups/91410fa6-b8e2-4bbc-9b6f-f0367da987ce"},"displayName":"sp5mcwxj77uh8-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?excludedAttributes=members
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"91410fa6-b8e2-4bbc-9b6f-f0367da987ce","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.379Z","lastModified":"2026-12-24T20:43:34.379Z","location":"http://127.0.0.1:37625/scim/v2/Groups/91410fa6-b8e2-4bbc-9b6f-f0367da987ce"},"displayName":"sp5mcwxj77uh8-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxpdfs1p%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxt1sosc%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"de48b322-cfc2-4f27-b271-d1212f6ec860","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.243Z","lastModified":"2026-12-24T20:43:31.243Z","location":"http://127.0.0.1:37625/scim/v2/Groups/de48b322-cfc2-4f27-b271-d1212f6ec860"},"displayName":"sp5mcwxd9yv2z-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"304686cf-24ce-427b-80e2-4570961d132a","externalId":"sp5mcwxd9yv2z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.245Z","lastModified":"2026-12-24T20:43:31.245Z","location":"http://127.0.0.1:37625/scim/v2/Users/304686cf-24ce-427b-80e2-4570961d132a"},"userName":"sp5mcwxd9yv2z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxd9yv2z-ops","active":true,"emails":[{"value":"sp5mcwxd9yv2z-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/304686cf-24ce-427b-80e2-4570961d132a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"304686cf-24ce-427b-80e2-4570961d132a","externalId":"sp5mcwxd9yv2z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.245Z","lastModified":"2026-12-24T20:43:31.245Z","location":"http://127.0.0.1:37625/scim/v2/Users/304686cf-24ce-427b-80e2-4570961d132a"},"userName":"sp5mcwxd9yv2z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxd9yv2z-ops","active":true,"emails":[{"value":"sp5mcwxd9yv2z-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxd9yv2z-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"de48b322-cfc2-4f27-b271-d1212f6ec860","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.243Z","lastModified":"2026-12-24T20:43:31.243Z","location":"http://127.0.0.1:37625/scim/v2/Groups/de48b322-cfc2-4f27-b271-d1212f6ec860"},"displayName":"sp5mcwxd9yv2z-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=displayName%20eq%20%22sp5mcwxd9yv2z-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"304686cf-24ce-427b-80e2-4570961d132a","externalId":"sp5mcwxd9yv2z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.245Z","lastModified":"2026-12-24T20:43:31.245Z","location":"http://127.0.0.1:37625/scim/v2/Users/304686cf-24ce-427b-80e2-4570961d132a"},"userName":"sp5mcwxd9yv2z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxd9yv2z-ops","active":true,"emails":[{"value":"sp5mcwxd9yv2z-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14352424-31f5-48e8-aa9d-83cbbd66cabb","externalId":"sp5mcwxoual3w-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.370Z","lastModified":"2026-12-24T20:43:34.370Z","location":"http://127.0.0.1:37625/scim/v2/Users/14352424-31f5-48e8-aa9d-83cbbd66cabb"},"userName":"sp5mcwxoual3w-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14352424-31f5-48e8-aa9d-83cbbd66cabb","externalId":"sp5mcwxoual3w-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.370Z","lastModified":"2026-12-24T20:43:34.370Z","location":"http://127.0.0.1:37625/scim/v2/Users/14352424-31f5-48e8-aa9d-83cbbd66cabb"},"userName":"sp5mcwxoual3w-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1&noSuchParameter=1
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9cbd0952-6ad8-4a9f-b355-c06f9e87ef85","externalId":"sp5mcwx4rl3uv-one-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.096Z","lastModified":"2026-12-24T20:43:34.096Z","location":"http://127.0.0.1:37625/scim/v2/Users/9cbd0952-6ad8-4a9f-b355-c06f9e87ef85"},"userName":"sp5mcwx4rl3uv-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9cbd0952-6ad8-4a9f-b355-c06f9e87ef85","externalId":"sp5mcwx4rl3uv-one-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.096Z","lastModified":"2026-12-24T20:43:34.096Z","location":"http://127.0.0.1:37625/scim/v2/Users/9cbd0952-6ad8-4a9f-b355-c06f9e87ef85"},"userName":"sp5mcwx4rl3uv-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac39370e-ad8d-4220-a869-2e4ff1120dda","externalId":"sp5mcwxbs4y8t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.412Z","lastModified":"2026-12-24T20:43:34.412Z","location":"http://127.0.0.1:37625/scim/v2/Users/ac39370e-ad8d-4220-a869-2e4ff1120dda"},"userName":"sp5mcwxbs4y8t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43726167-c2e8-4611-a61c-669faa0ed295","externalId":"sp5mcwxbs4y8t-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.415Z","lastModified":"2026-12-24T20:43:34.415Z","location":"http://127.0.0.1:37625/scim/v2/Users/43726167-c2e8-4611-a61c-669faa0ed295"},"userName":"sp5mcwxbs4y8t-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac39370e-ad8d-4220-a869-2e4ff1120dda","externalId":"sp5mcwxbs4y8t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.412Z","lastModified":"2026-12-24T20:43:34.412Z","location":"http://127.0.0.1:37625/scim/v2/Users/ac39370e-ad8d-4220-a869-2e4ff1120dda"},"userName":"sp5mcwxbs4y8t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac39370e-ad8d-4220-a869-2e4ff1120dda","externalId":"sp5mcwxbs4y8t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.412Z","lastModified":"2026-12-24T20:43:34.412Z","location":"http://127.0.0.1:37625/scim/v2/Users/ac39370e-ad8d-4220-a869-2e4ff1120dda"},"userName":"sp5mcwxbs4y8t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbs4y8t","active":true,"emails":[{"value":"sp5mcwxbs4y8t-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43726167-c2e8-4611-a61c-669faa0ed295","externalId":"sp5mcwxbs4y8t-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.415Z","lastModified":"2026-12-24T20:43:34.415Z","location":"http://127.0.0.1:37625/scim/v2/Users/43726167-c2e8-4611-a61c-669faa0ed295"},"userName":"sp5mcwxbs4y8t-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxbs4y8t","active":true,"emails":[{"value":"sp5mcwxbs4y8t-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
