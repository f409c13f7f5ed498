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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a01d7b56-5707-4047-913f-08cbc49690fd","externalId":"sp5mcwxsexngd-00aBcD","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.388Z","lastModified":"2026-12-24T20:43:33.388Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a01d7b56-5707-4047-913f-08cbc49690fd"},"displayName":"sp5mcwxsexngd-new"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/a01d7b56-5707-4047-913f-08cbc49690fd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a01d7b56-5707-4047-913f-08cbc49690fd","externalId":"sp5mcwxsexngd-00aBcD","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.388Z","lastModified":"2026-12-24T20:43:33.388Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a01d7b56-5707-4047-913f-08cbc49690fd"},"displayName":"sp5mcwxsexngd-new"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"45078893-6937-423c-a83e-8fc773fbb24c","externalId":"sp5mcwxxm5ryk-first","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.201Z","lastModified":"2026-12-24T20:43:32.201Z","location":"http://127.0.0.1:37625/scim/v2/Groups/45078893-6937-423c-a83e-8fc773fbb24c"},"displayName":"sp5mcwxxm5ryk-old"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/45078893-6937-423c-a83e-8fc773fbb24c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"45078893-6937-423c-a83e-8fc773fbb24c","externalId":"sp5mcwxxm5ryk-first","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.201Z","lastModified":"2026-12-24T20:43:32.201Z","location":"http://127.0.0.1:37625/scim/v2/Groups/45078893-6937-423c-a83e-8fc773fbb24c"},"displayName":"sp5mcwxxm5ryk-old"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/45078893-6937-423c-a83e-8fc773fbb24c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"45078893-6937-423c-a83e-8fc773fbb24c","externalId":"sp5mcwxxm5ryk-second","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.201Z","lastModified":"2026-12-24T20:43:32.203Z","location":"http://127.0.0.1:37625/scim/v2/Groups/45078893-6937-423c-a83e-8fc773fbb24c"},"displayName":"sp5mcwxxm5ryk-old"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/45078893-6937-423c-a83e-8fc773fbb24c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"45078893-6937-423c-a83e-8fc773fbb24c","externalId":"sp5mcwxxm5ryk-second","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.201Z","lastModified":"2026-12-24T20:43:32.203Z","location":"http://127.0.0.1:37625/scim/v2/Groups/45078893-6937-423c-a83e-8fc773fbb24c"},"displayName":"sp5mcwxxm5ryk-old"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"709741ce-c935-458b-91be-fea19348f9b8","meta":{"resourceType":"Group","created":"2026-12-24T20:43:40.202Z","lastModified":"2026-12-24T20:43:40.202Z","location":"http://127.0.0.1:37625/scim/v2/Groups/709741ce-c935-458b-91be-fea19348f9b8"},"displayName":"sp5mcwxreztkh-new"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/709741ce-c935-458b-91be-fea19348f9b8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"709741ce-c935-458b-91be-fea19348f9b8","meta":{"resourceType":"Group","created":"2026-12-24T20:43:40.202Z","lastModified":"2026-12-24T20:43:40.202Z","location":"http://127.0.0.1:37625/scim/v2/Groups/709741ce-c935-458b-91be-fea19348f9b8"},"displayName":"sp5mcwxreztkh-new"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"07506e5b-875a-4a2d-8f1a-9a71832a798b","externalId":"sp5mcwxxmuln3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.267Z","lastModified":"2026-12-24T20:43:34.267Z","location":"http://127.0.0.1:37625/scim/v2/Users/07506e5b-875a-4a2d-8f1a-9a71832a798b"},"userName":"sp5mcwxxmuln3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/07506e5b-875a-4a2d-8f1a-9a71832a798b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"07506e5b-875a-4a2d-8f1a-9a71832a798b","externalId":"sp5mcwxxmuln3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.267Z","lastModified":"2026-12-24T20:43:34.267Z","location":"http://127.0.0.1:37625/scim/v2/Users/07506e5b-875a-4a2d-8f1a-9a71832a798b"},"userName":"sp5mcwxxmuln3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/07506e5b-875a-4a2d-8f1a-9a71832a798b?attributes=userName
    method: GET
  response:
    body: '{"id":"07506e5b-875a-4a2d-8f1a-9a71832a798b","userName":"sp5mcwxxmuln3-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9bce60b4-a480-4b94-9e1e-c391850cf8d8","externalId":"sp5mcwx8oa7rj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.571Z","lastModified":"2026-12-24T20:43:41.571Z","location":"http://127.0.0.1:37625/scim/v2/Users/9bce60b4-a480-4b94-9e1e-c391850cf8d8"},"userName":"sp5mcwx8oa7rj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9bce60b4-a480-4b94-9e1e-c391850cf8d8","externalId":"sp5mcwx8oa7rj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.571Z","lastModified":"2026-12-24T20:43:41.571Z","location":"http://127.0.0.1:37625/scim/v2/Users/9bce60b4-a480-4b94-9e1e-c391850cf8d8"},"userName":"sp5mcwx8oa7rj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4fd8f069-ad32-4471-ad87-d90de5806f6b","externalId":"sp5mcwx3f9t0n-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.536Z","lastModified":"2026-12-24T20:43:41.536Z","location":"http://127.0.0.1:37625/scim/v2/Users/4fd8f069-ad32-4471-ad87-d90de5806f6b"},"userName":"sp5mcwx3f9t0n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"07841130-1923-4397-9fbd-d4d9c8fcc988","externalId":"sp5mcwx3f9t0n-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.543Z","lastModified":"2026-12-24T20:43:41.543Z","location":"http://127.0.0.1:37625/scim/v2/Users/07841130-1923-4397-9fbd-d4d9c8fcc988"},"userName":"sp5mcwx3f9t0n-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8d6c7c4-cf22-48b4-83f0-e131fcd67d1d","externalId":"sp5mcwxb6zjrg-00aBcD","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.381Z","lastModified":"2026-12-24T20:43:33.381Z","location":"http://127.0.0.1:37625/scim/v2/Users/d8d6c7c4-cf22-48b4-83f0-e131fcd67d1d"},"userName":"sp5mcwxb6zjrg-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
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
    url: http://127.0.0.1:37625/scim/v2/Users/d8d6c7c4-cf22-48b4-83f0-e131fcd67d1d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8d6c7c4-cf22-48b4-83f0-e131fcd67d1d","externalId":"sp5mcwxb6zjrg-00aBcD","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.381Z","lastModified":"2026-12-24T20:43:33.381Z","location":"http://127.0.0.1:37625/scim/v2/Users/d8d6c7c4-cf22-48b4-83f0-e131fcd67d1d"},"userName":"sp5mcwxb6zjrg-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05dc18a3-2a36-4ec3-b5b4-25e7407851eb","externalId":"sp5mcwxj38923-first","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.191Z","lastModified":"2026-12-24T20:43:32.191Z","location":"http://127.0.0.1:37625/scim/v2/Users/05dc18a3-2a36-4ec3-b5b4-25e7407851eb"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:37625/scim/v2/Users/05dc18a3-2a36-4ec3-b5b4-25e7407851eb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05dc18a3-2a36-4ec3-b5b4-25e7407851eb","externalId":"sp5mcwxj38923-first","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.191Z","lastModified":"2026-12-24T20:43:32.191Z","location":"http://127.0.0.1:37625/scim/v2/Users/05dc18a3-2a36-4ec3-b5b4-25e7407851eb"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:37625/scim/v2/Users/05dc18a3-2a36-4ec3-b5b4-25e7407851eb
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05dc18a3-2a36-4ec3-b5b4-25e7407851eb","externalId":"sp5mcwxj38923-second","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.191Z","lastModified":"2026-12-24T20:43:32.194Z","location":"http://127.0.0.1:37625/scim/v2/Users/05dc18a3-2a36-4ec3-b5b4-25e7407851eb"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:37625/scim/v2/Users/05dc18a3-2a36-4ec3-b5b4-25e7407851eb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05dc18a3-2a36-4ec3-b5b4-25e7407851eb","externalId":"sp5mcwxj38923-second","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.191Z","lastModified":"2026-12-24T20:43:32.194Z","location":"http://127.0.0.1:37625/scim/v2/Users/05dc18a3-2a36-4ec3-b5b4-25e7407851eb"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7673a84a-bcfa-465d-8a44-377887cdf360","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.194Z","lastModified":"2026-12-24T20:43:40.194Z","location":"http://127.0.0.1:37625/scim/v2/Users/7673a84a-bcfa-465d-8a44-377887cdf360"},"userName":"sp5mcwxuwdxow-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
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
    url: http://127.0.0.1:37625/scim/v2/Users/7673a84a-bcfa-465d-8a44-377887cdf360
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7673a84a-bcfa-465d-8a44-377887cdf360","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.194Z","lastModified":"2026-12-24T20:43:40.194Z","location":"http://127.0.0.1:37625/scim/v2/Users/7673a84a-bcfa-465d-8a44-377887cdf360"},"userName":"sp5mcwxuwdxow-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b813f40-554d-47d3-971f-435ddba5bfe6","externalId":"sp5mcwx8rj84o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.143Z","lastModified":"2026-12-24T20:43:36.143Z","location":"http://127.0.0.1:37625/scim/v2/Users/3b813f40-554d-47d3-971f-435ddba5bfe6"},"userName":"sp5mcwx8rj84o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=id%20eq%20%223b813f40-554d-47d3-971f-435ddba5bfe6%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b813f40-554d-47d3-971f-435ddba5bfe6","externalId":"sp5mcwx8rj84o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.143Z","lastModified":"2026-12-24T20:43:36.143Z","location":"http://127.0.0.1:37625/scim/v2/Users/3b813f40-554d-47d3-971f-435ddba5bfe6"},"userName":"sp5mcwx8rj84o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=id%20eq%20%223B813F40-554D-47D3-971F-435DDBA5BFE6%22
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
