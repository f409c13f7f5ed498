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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"453062ab-8151-4cb9-ad95-5484286c77e8","meta":{"resourceType":"Group","created":"2026-12-24T22:34:51.563Z","lastModified":"2026-12-24T22:34:51.563Z","location":"http://127.0.0.1:43367/scim/v2/Groups/453062ab-8151-4cb9-ad95-5484286c77e8"},"displayName":"sp5mcwx4wx7qi-one"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"453062ab-8151-4cb9-ad95-5484286c77e8","meta":{"resourceType":"Group","created":"2026-12-24T22:34:51.563Z","lastModified":"2026-12-24T22:34:51.563Z","location":"http://127.0.0.1:43367/scim/v2/Groups/453062ab-8151-4cb9-ad95-5484286c77e8"},"displayName":"sp5mcwx4wx7qi-one"}],"startIndex":1,"itemsPerPage":2,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2ae1789d-ca91-47fe-964b-61e1b6f21d1e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:53.187Z","lastModified":"2026-12-24T22:34:53.187Z","location":"http://127.0.0.1:43367/scim/v2/Groups/2ae1789d-ca91-47fe-964b-61e1b6f21d1e"},"displayName":"sp5mcwxj77uh8-ops"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?excludedAttributes=members
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2ae1789d-ca91-47fe-964b-61e1b6f21d1e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:53.187Z","lastModified":"2026-12-24T22:34:53.187Z","location":"http://127.0.0.1:43367/scim/v2/Groups/2ae1789d-ca91-47fe-964b-61e1b6f21d1e"},"displayName":"sp5mcwxj77uh8-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxpdfs1p%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxt1sosc%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4c984836-8fbe-4b30-aff1-c2da539fa64b","meta":{"resourceType":"Group","created":"2026-12-24T22:34:26.579Z","lastModified":"2026-12-24T22:34:26.579Z","location":"http://127.0.0.1:43367/scim/v2/Groups/4c984836-8fbe-4b30-aff1-c2da539fa64b"},"displayName":"sp5mcwxd9yv2z-ops"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dcf2411e-274b-417b-b16d-18c6cc60bc15","externalId":"sp5mcwxd9yv2z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.600Z","lastModified":"2026-12-24T22:34:26.600Z","location":"http://127.0.0.1:43367/scim/v2/Users/dcf2411e-274b-417b-b16d-18c6cc60bc15"},"userName":"sp5mcwxd9yv2z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxd9yv2z-ops","active":true,"emails":[{"value":"sp5mcwxd9yv2z-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/dcf2411e-274b-417b-b16d-18c6cc60bc15
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dcf2411e-274b-417b-b16d-18c6cc60bc15","externalId":"sp5mcwxd9yv2z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.600Z","lastModified":"2026-12-24T22:34:26.600Z","location":"http://127.0.0.1:43367/scim/v2/Users/dcf2411e-274b-417b-b16d-18c6cc60bc15"},"userName":"sp5mcwxd9yv2z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxd9yv2z-ops","active":true,"emails":[{"value":"sp5mcwxd9yv2z-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxd9yv2z-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4c984836-8fbe-4b30-aff1-c2da539fa64b","meta":{"resourceType":"Group","created":"2026-12-24T22:34:26.579Z","lastModified":"2026-12-24T22:34:26.579Z","location":"http://127.0.0.1:43367/scim/v2/Groups/4c984836-8fbe-4b30-aff1-c2da539fa64b"},"displayName":"sp5mcwxd9yv2z-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=displayName%20eq%20%22sp5mcwxd9yv2z-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dcf2411e-274b-417b-b16d-18c6cc60bc15","externalId":"sp5mcwxd9yv2z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:26.600Z","lastModified":"2026-12-24T22:34:26.600Z","location":"http://127.0.0.1:43367/scim/v2/Users/dcf2411e-274b-417b-b16d-18c6cc60bc15"},"userName":"sp5mcwxd9yv2z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxd9yv2z-ops","active":true,"emails":[{"value":"sp5mcwxd9yv2z-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6360dcc3-5143-4813-8f77-fa36ea470da3","externalId":"sp5mcwxoual3w-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.142Z","lastModified":"2026-12-24T22:34:53.142Z","location":"http://127.0.0.1:43367/scim/v2/Users/6360dcc3-5143-4813-8f77-fa36ea470da3"},"userName":"sp5mcwxoual3w-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6360dcc3-5143-4813-8f77-fa36ea470da3","externalId":"sp5mcwxoual3w-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.142Z","lastModified":"2026-12-24T22:34:53.142Z","location":"http://127.0.0.1:43367/scim/v2/Users/6360dcc3-5143-4813-8f77-fa36ea470da3"},"userName":"sp5mcwxoual3w-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1&noSuchParameter=1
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05bea171-b295-4baa-9639-d9e8e8299961","externalId":"sp5mcwx4rl3uv-one-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.501Z","lastModified":"2026-12-24T22:34:51.501Z","location":"http://127.0.0.1:43367/scim/v2/Users/05bea171-b295-4baa-9639-d9e8e8299961"},"userName":"sp5mcwx4rl3uv-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05bea171-b295-4baa-9639-d9e8e8299961","externalId":"sp5mcwx4rl3uv-one-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.501Z","lastModified":"2026-12-24T22:34:51.501Z","location":"http://127.0.0.1:43367/scim/v2/Users/05bea171-b295-4baa-9639-d9e8e8299961"},"userName":"sp5mcwx4rl3uv-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f728564e-6508-4792-8d1d-5422122e2b09","externalId":"sp5mcwxbs4y8t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.252Z","lastModified":"2026-12-24T22:34:53.252Z","location":"http://127.0.0.1:43367/scim/v2/Users/f728564e-6508-4792-8d1d-5422122e2b09"},"userName":"sp5mcwxbs4y8t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e3cb3d51-bd2c-4b68-906a-ba88646da036","externalId":"sp5mcwxbs4y8t-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.272Z","lastModified":"2026-12-24T22:34:53.272Z","location":"http://127.0.0.1:43367/scim/v2/Users/e3cb3d51-bd2c-4b68-906a-ba88646da036"},"userName":"sp5mcwxbs4y8t-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f728564e-6508-4792-8d1d-5422122e2b09","externalId":"sp5mcwxbs4y8t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.252Z","lastModified":"2026-12-24T22:34:53.252Z","location":"http://127.0.0.1:43367/scim/v2/Users/f728564e-6508-4792-8d1d-5422122e2b09"},"userName":"sp5mcwxbs4y8t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f728564e-6508-4792-8d1d-5422122e2b09","externalId":"sp5mcwxbs4y8t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.252Z","lastModified":"2026-12-24T22:34:53.252Z","location":"http://127.0.0.1:43367/scim/v2/Users/f728564e-6508-4792-8d1d-5422122e2b09"},"userName":"sp5mcwxbs4y8t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbs4y8t","active":true,"emails":[{"value":"sp5mcwxbs4y8t-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e3cb3d51-bd2c-4b68-906a-ba88646da036","externalId":"sp5mcwxbs4y8t-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.272Z","lastModified":"2026-12-24T22:34:53.272Z","location":"http://127.0.0.1:43367/scim/v2/Users/e3cb3d51-bd2c-4b68-906a-ba88646da036"},"userName":"sp5mcwxbs4y8t-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxbs4y8t","active":true,"emails":[{"value":"sp5mcwxbs4y8t-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
