---
version: 1
interactions:
- request:
    body: '{"displayName":"sp5mcwxsexngd-new","externalId":"sp5mcwxsexngd-00aBcD","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.group.external-id
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"11b9c719-b438-4910-a3b2-08d4003890fd","externalId":"sp5mcwxsexngd-00aBcD","meta":{"resourceType":"Group","created":"2026-12-24T22:34:44.915Z","lastModified":"2026-12-24T22:34:44.915Z","location":"http://127.0.0.1:43367/scim/v2/Groups/11b9c719-b438-4910-a3b2-08d4003890fd"},"displayName":"sp5mcwxsexngd-new"}'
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
      - rfc.group.external-id
    url: http://127.0.0.1:43367/scim/v2/Groups/11b9c719-b438-4910-a3b2-08d4003890fd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"11b9c719-b438-4910-a3b2-08d4003890fd","externalId":"sp5mcwxsexngd-00aBcD","meta":{"resourceType":"Group","created":"2026-12-24T22:34:44.915Z","lastModified":"2026-12-24T22:34:44.915Z","location":"http://127.0.0.1:43367/scim/v2/Groups/11b9c719-b438-4910-a3b2-08d4003890fd"},"displayName":"sp5mcwxsexngd-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxxm5ryk-old","externalId":"sp5mcwxxm5ryk-first","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.group.external-id-changes
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"95ebc944-fdac-4c46-8fb2-04c0ca28e660","externalId":"sp5mcwxxm5ryk-first","meta":{"resourceType":"Group","created":"2026-12-24T22:34:36.060Z","lastModified":"2026-12-24T22:34:36.060Z","location":"http://127.0.0.1:43367/scim/v2/Groups/95ebc944-fdac-4c46-8fb2-04c0ca28e660"},"displayName":"sp5mcwxxm5ryk-old"}'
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
      - rfc.group.external-id-changes
    url: http://127.0.0.1:43367/scim/v2/Groups/95ebc944-fdac-4c46-8fb2-04c0ca28e660
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"95ebc944-fdac-4c46-8fb2-04c0ca28e660","externalId":"sp5mcwxxm5ryk-first","meta":{"resourceType":"Group","created":"2026-12-24T22:34:36.060Z","lastModified":"2026-12-24T22:34:36.060Z","location":"http://127.0.0.1:43367/scim/v2/Groups/95ebc944-fdac-4c46-8fb2-04c0ca28e660"},"displayName":"sp5mcwxxm5ryk-old"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxxm5ryk-old","externalId":"sp5mcwxxm5ryk-second","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.group.external-id-changes
    url: http://127.0.0.1:43367/scim/v2/Groups/95ebc944-fdac-4c46-8fb2-04c0ca28e660
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"95ebc944-fdac-4c46-8fb2-04c0ca28e660","externalId":"sp5mcwxxm5ryk-second","meta":{"resourceType":"Group","created":"2026-12-24T22:34:36.060Z","lastModified":"2026-12-24T22:34:36.132Z","location":"http://127.0.0.1:43367/scim/v2/Groups/95ebc944-fdac-4c46-8fb2-04c0ca28e660"},"displayName":"sp5mcwxxm5ryk-old"}'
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
      - rfc.group.external-id-changes
    url: http://127.0.0.1:43367/scim/v2/Groups/95ebc944-fdac-4c46-8fb2-04c0ca28e660
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"95ebc944-fdac-4c46-8fb2-04c0ca28e660","externalId":"sp5mcwxxm5ryk-second","meta":{"resourceType":"Group","created":"2026-12-24T22:34:36.060Z","lastModified":"2026-12-24T22:34:36.132Z","location":"http://127.0.0.1:43367/scim/v2/Groups/95ebc944-fdac-4c46-8fb2-04c0ca28e660"},"displayName":"sp5mcwxxm5ryk-old"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxreztkh-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.group.no-external-id
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"aa8552c5-35ac-42ac-bf56-2a1fe3ee90f3","meta":{"resourceType":"Group","created":"2026-12-24T22:35:16.083Z","lastModified":"2026-12-24T22:35:16.083Z","location":"http://127.0.0.1:43367/scim/v2/Groups/aa8552c5-35ac-42ac-bf56-2a1fe3ee90f3"},"displayName":"sp5mcwxreztkh-new"}'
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
      - rfc.group.no-external-id
    url: http://127.0.0.1:43367/scim/v2/Groups/aa8552c5-35ac-42ac-bf56-2a1fe3ee90f3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"aa8552c5-35ac-42ac-bf56-2a1fe3ee90f3","meta":{"resourceType":"Group","created":"2026-12-24T22:35:16.083Z","lastModified":"2026-12-24T22:35:16.083Z","location":"http://127.0.0.1:43367/scim/v2/Groups/aa8552c5-35ac-42ac-bf56-2a1fe3ee90f3"},"displayName":"sp5mcwxreztkh-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxxmuln3","emails":[{"primary":true,"type":"work","value":"sp5mcwxxmuln3-ada.mail@example.com"}],"externalId":"sp5mcwxxmuln3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxmuln3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.id
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2584032d-eae8-408a-b27d-3aa333e558be","externalId":"sp5mcwxxmuln3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.417Z","lastModified":"2026-12-24T22:34:52.417Z","location":"http://127.0.0.1:43367/scim/v2/Users/2584032d-eae8-408a-b27d-3aa333e558be"},"userName":"sp5mcwxxmuln3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxmuln3","active":true,"emails":[{"value":"sp5mcwxxmuln3-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.response.id
    url: http://127.0.0.1:43367/scim/v2/Users/2584032d-eae8-408a-b27d-3aa333e558be
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2584032d-eae8-408a-b27d-3aa333e558be","externalId":"sp5mcwxxmuln3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.417Z","lastModified":"2026-12-24T22:34:52.417Z","location":"http://127.0.0.1:43367/scim/v2/Users/2584032d-eae8-408a-b27d-3aa333e558be"},"userName":"sp5mcwxxmuln3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxmuln3","active":true,"emails":[{"value":"sp5mcwxxmuln3-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.response.id
    url: http://127.0.0.1:43367/scim/v2/Users/2584032d-eae8-408a-b27d-3aa333e558be?attributes=userName
    method: GET
  response:
    body: '{"id":"2584032d-eae8-408a-b27d-3aa333e558be","userName":"sp5mcwxxmuln3-ada@example.com"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx8oa7rj","emails":[{"primary":true,"type":"work","value":"sp5mcwx8oa7rj-ada.mail@example.com"}],"externalId":"sp5mcwx8oa7rj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8oa7rj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.listed-schemas
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"310e69a4-cdd6-4093-b391-d37dc9ba18dd","externalId":"sp5mcwx8oa7rj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.794Z","lastModified":"2026-12-24T22:35:18.794Z","location":"http://127.0.0.1:43367/scim/v2/Users/310e69a4-cdd6-4093-b391-d37dc9ba18dd"},"userName":"sp5mcwx8oa7rj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8oa7rj","active":true,"emails":[{"value":"sp5mcwx8oa7rj-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.response.listed-schemas
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"310e69a4-cdd6-4093-b391-d37dc9ba18dd","externalId":"sp5mcwx8oa7rj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.794Z","lastModified":"2026-12-24T22:35:18.794Z","location":"http://127.0.0.1:43367/scim/v2/Users/310e69a4-cdd6-4093-b391-d37dc9ba18dd"},"userName":"sp5mcwx8oa7rj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8oa7rj","active":true,"emails":[{"value":"sp5mcwx8oa7rj-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3f9t0n","emails":[{"primary":true,"type":"work","value":"sp5mcwx3f9t0n-ada.mail@example.com"}],"externalId":"sp5mcwx3f9t0n-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3f9t0n-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.schemas-attribute
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b20b90dc-c460-46fa-9a33-1bf0db4c00ce","externalId":"sp5mcwx3f9t0n-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.755Z","lastModified":"2026-12-24T22:35:18.755Z","location":"http://127.0.0.1:43367/scim/v2/Users/b20b90dc-c460-46fa-9a33-1bf0db4c00ce"},"userName":"sp5mcwx3f9t0n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3f9t0n","active":true,"emails":[{"value":"sp5mcwx3f9t0n-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx3f9t0n","emails":[{"primary":true,"type":"work","value":"sp5mcwx3f9t0n-ben.mail@example.com"}],"externalId":"sp5mcwx3f9t0n-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"},"userName":"sp5mcwx3f9t0n-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.schemas-attribute
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6a279698-5bd0-46eb-bd4b-7d3238c84e24","externalId":"sp5mcwx3f9t0n-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.767Z","lastModified":"2026-12-24T22:35:18.767Z","location":"http://127.0.0.1:43367/scim/v2/Users/6a279698-5bd0-46eb-bd4b-7d3238c84e24"},"userName":"sp5mcwx3f9t0n-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3f9t0n","active":true,"emails":[{"value":"sp5mcwx3f9t0n-ben.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwxb6zjrg","emails":[{"primary":true,"type":"work","value":"sp5mcwxb6zjrg-new.mail@example.com"}],"externalId":"sp5mcwxb6zjrg-00aBcD","name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb6zjrg-new@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.external-id
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a30246c8-fc53-4a87-bf90-b1e37023a301","externalId":"sp5mcwxb6zjrg-00aBcD","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.862Z","lastModified":"2026-12-24T22:34:44.862Z","location":"http://127.0.0.1:43367/scim/v2/Users/a30246c8-fc53-4a87-bf90-b1e37023a301"},"userName":"sp5mcwxb6zjrg-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwxb6zjrg","active":true,"emails":[{"value":"sp5mcwxb6zjrg-new.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.external-id
    url: http://127.0.0.1:43367/scim/v2/Users/a30246c8-fc53-4a87-bf90-b1e37023a301
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a30246c8-fc53-4a87-bf90-b1e37023a301","externalId":"sp5mcwxb6zjrg-00aBcD","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.862Z","lastModified":"2026-12-24T22:34:44.862Z","location":"http://127.0.0.1:43367/scim/v2/Users/a30246c8-fc53-4a87-bf90-b1e37023a301"},"userName":"sp5mcwxb6zjrg-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwxb6zjrg","active":true,"emails":[{"value":"sp5mcwxb6zjrg-new.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxj38923","emails":[{"primary":true,"type":"work","value":"sp5mcwxj38923-old.mail@example.com"}],"externalId":"sp5mcwxj38923-first","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj38923-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.external-id-changes
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"531b3a14-8056-4d17-befe-81c5c10237af","externalId":"sp5mcwxj38923-first","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.955Z","lastModified":"2026-12-24T22:34:35.955Z","location":"http://127.0.0.1:43367/scim/v2/Users/531b3a14-8056-4d17-befe-81c5c10237af"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxj38923","active":true,"emails":[{"value":"sp5mcwxj38923-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.external-id-changes
    url: http://127.0.0.1:43367/scim/v2/Users/531b3a14-8056-4d17-befe-81c5c10237af
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"531b3a14-8056-4d17-befe-81c5c10237af","externalId":"sp5mcwxj38923-first","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.955Z","lastModified":"2026-12-24T22:34:35.955Z","location":"http://127.0.0.1:43367/scim/v2/Users/531b3a14-8056-4d17-befe-81c5c10237af"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxj38923","active":true,"emails":[{"value":"sp5mcwxj38923-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxj38923","emails":[{"primary":true,"type":"work","value":"sp5mcwxj38923-old.mail@example.com"}],"externalId":"sp5mcwxj38923-second","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj38923-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.external-id-changes
    url: http://127.0.0.1:43367/scim/v2/Users/531b3a14-8056-4d17-befe-81c5c10237af
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"531b3a14-8056-4d17-befe-81c5c10237af","externalId":"sp5mcwxj38923-second","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.955Z","lastModified":"2026-12-24T22:34:35.993Z","location":"http://127.0.0.1:43367/scim/v2/Users/531b3a14-8056-4d17-befe-81c5c10237af"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxj38923","active":true,"emails":[{"value":"sp5mcwxj38923-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.external-id-changes
    url: http://127.0.0.1:43367/scim/v2/Users/531b3a14-8056-4d17-befe-81c5c10237af
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"531b3a14-8056-4d17-befe-81c5c10237af","externalId":"sp5mcwxj38923-second","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.955Z","lastModified":"2026-12-24T22:34:35.993Z","location":"http://127.0.0.1:43367/scim/v2/Users/531b3a14-8056-4d17-befe-81c5c10237af"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxj38923","active":true,"emails":[{"value":"sp5mcwxj38923-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwxuwdxow","emails":[{"primary":true,"type":"work","value":"sp5mcwxuwdxow-new.mail@example.com"}],"name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuwdxow-new@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.user.no-external-id
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f8fc3372-7e79-4d8c-9756-6e45a0369548","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.069Z","lastModified":"2026-12-24T22:35:16.069Z","location":"http://127.0.0.1:43367/scim/v2/Users/f8fc3372-7e79-4d8c-9756-6e45a0369548"},"userName":"sp5mcwxuwdxow-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwxuwdxow","active":true,"emails":[{"value":"sp5mcwxuwdxow-new.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.user.no-external-id
    url: http://127.0.0.1:43367/scim/v2/Users/f8fc3372-7e79-4d8c-9756-6e45a0369548
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f8fc3372-7e79-4d8c-9756-6e45a0369548","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.069Z","lastModified":"2026-12-24T22:35:16.069Z","location":"http://127.0.0.1:43367/scim/v2/Users/f8fc3372-7e79-4d8c-9756-6e45a0369548"},"userName":"sp5mcwxuwdxow-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwxuwdxow","active":true,"emails":[{"value":"sp5mcwxuwdxow-new.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx8rj84o","emails":[{"primary":true,"type":"work","value":"sp5mcwx8rj84o-ada.mail@example.com"}],"externalId":"sp5mcwx8rj84o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8rj84o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.id-is-case-exact
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"39f4b4d1-67c6-4d79-a88e-e9be38f31af6","externalId":"sp5mcwx8rj84o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:01.377Z","lastModified":"2026-12-24T22:35:01.377Z","location":"http://127.0.0.1:43367/scim/v2/Users/39f4b4d1-67c6-4d79-a88e-e9be38f31af6"},"userName":"sp5mcwx8rj84o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8rj84o","active":true,"emails":[{"value":"sp5mcwx8rj84o-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.value.id-is-case-exact
    url: http://127.0.0.1:43367/scim/v2/Users?filter=id%20eq%20%2239f4b4d1-67c6-4d79-a88e-e9be38f31af6%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"39f4b4d1-67c6-4d79-a88e-e9be38f31af6","externalId":"sp5mcwx8rj84o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:01.377Z","lastModified":"2026-12-24T22:35:01.377Z","location":"http://127.0.0.1:43367/scim/v2/Users/39f4b4d1-67c6-4d79-a88e-e9be38f31af6"},"userName":"sp5mcwx8rj84o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8rj84o","active":true,"emails":[{"value":"sp5mcwx8rj84o-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.value.id-is-case-exact
    url: http://127.0.0.1:43367/scim/v2/Users?filter=id%20eq%20%2239F4B4D1-67C6-4D79-A88E-E9BE38F31AF6%22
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
