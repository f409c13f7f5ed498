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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"19173661-8bfd-4aaf-8bcc-e14769e4c957","externalId":"sp5mcwxsexngd-00aBcD","meta":{"resourceType":"Group","created":"2026-12-20T06:34:47.135Z","lastModified":"2026-12-20T06:34:47.135Z","location":"http://127.0.0.1:38319/scim/v2/Groups/19173661-8bfd-4aaf-8bcc-e14769e4c957"},"displayName":"sp5mcwxsexngd-new"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/19173661-8bfd-4aaf-8bcc-e14769e4c957
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"19173661-8bfd-4aaf-8bcc-e14769e4c957","externalId":"sp5mcwxsexngd-00aBcD","meta":{"resourceType":"Group","created":"2026-12-20T06:34:47.135Z","lastModified":"2026-12-20T06:34:47.135Z","location":"http://127.0.0.1:38319/scim/v2/Groups/19173661-8bfd-4aaf-8bcc-e14769e4c957"},"displayName":"sp5mcwxsexngd-new"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"50e28b69-22da-4f79-b1ff-9fdcbae4a36e","externalId":"sp5mcwxxm5ryk-first","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.530Z","lastModified":"2026-12-20T06:34:42.530Z","location":"http://127.0.0.1:38319/scim/v2/Groups/50e28b69-22da-4f79-b1ff-9fdcbae4a36e"},"displayName":"sp5mcwxxm5ryk-old"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/50e28b69-22da-4f79-b1ff-9fdcbae4a36e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"50e28b69-22da-4f79-b1ff-9fdcbae4a36e","externalId":"sp5mcwxxm5ryk-first","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.530Z","lastModified":"2026-12-20T06:34:42.530Z","location":"http://127.0.0.1:38319/scim/v2/Groups/50e28b69-22da-4f79-b1ff-9fdcbae4a36e"},"displayName":"sp5mcwxxm5ryk-old"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/50e28b69-22da-4f79-b1ff-9fdcbae4a36e
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"50e28b69-22da-4f79-b1ff-9fdcbae4a36e","externalId":"sp5mcwxxm5ryk-second","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.530Z","lastModified":"2026-12-20T06:34:42.870Z","location":"http://127.0.0.1:38319/scim/v2/Groups/50e28b69-22da-4f79-b1ff-9fdcbae4a36e"},"displayName":"sp5mcwxxm5ryk-old"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/50e28b69-22da-4f79-b1ff-9fdcbae4a36e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"50e28b69-22da-4f79-b1ff-9fdcbae4a36e","externalId":"sp5mcwxxm5ryk-second","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.530Z","lastModified":"2026-12-20T06:34:42.870Z","location":"http://127.0.0.1:38319/scim/v2/Groups/50e28b69-22da-4f79-b1ff-9fdcbae4a36e"},"displayName":"sp5mcwxxm5ryk-old"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f9e03444-02b9-4eae-8258-455605b68007","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.592Z","lastModified":"2026-12-20T06:34:42.592Z","location":"http://127.0.0.1:38319/scim/v2/Groups/f9e03444-02b9-4eae-8258-455605b68007"},"displayName":"sp5mcwxreztkh-new"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/f9e03444-02b9-4eae-8258-455605b68007
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f9e03444-02b9-4eae-8258-455605b68007","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.592Z","lastModified":"2026-12-20T06:34:42.592Z","location":"http://127.0.0.1:38319/scim/v2/Groups/f9e03444-02b9-4eae-8258-455605b68007"},"displayName":"sp5mcwxreztkh-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxxmuln3","emails":[{"primary":true,"type":"work","value":"sp5mcwxxmuln3-ada@example.com"}],"externalId":"sp5mcwxxmuln3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxmuln3-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"931e0962-3718-4be5-9beb-e9e49eab6a4c","externalId":"sp5mcwxxmuln3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.538Z","lastModified":"2026-12-20T06:34:42.538Z","location":"http://127.0.0.1:38319/scim/v2/Users/931e0962-3718-4be5-9beb-e9e49eab6a4c"},"userName":"sp5mcwxxmuln3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxmuln3","active":true,"emails":[{"value":"sp5mcwxxmuln3-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/931e0962-3718-4be5-9beb-e9e49eab6a4c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"931e0962-3718-4be5-9beb-e9e49eab6a4c","externalId":"sp5mcwxxmuln3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.538Z","lastModified":"2026-12-20T06:34:42.538Z","location":"http://127.0.0.1:38319/scim/v2/Users/931e0962-3718-4be5-9beb-e9e49eab6a4c"},"userName":"sp5mcwxxmuln3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxmuln3","active":true,"emails":[{"value":"sp5mcwxxmuln3-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/931e0962-3718-4be5-9beb-e9e49eab6a4c?attributes=userName
    method: GET
  response:
    body: '{"id":"931e0962-3718-4be5-9beb-e9e49eab6a4c","userName":"sp5mcwxxmuln3-ada@example.com"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx8oa7rj","emails":[{"primary":true,"type":"work","value":"sp5mcwx8oa7rj-ada@example.com"}],"externalId":"sp5mcwx8oa7rj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8oa7rj-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"07127118-5377-402d-9382-26ce5eaf541f","externalId":"sp5mcwx8oa7rj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.117Z","lastModified":"2026-12-20T06:34:47.117Z","location":"http://127.0.0.1:38319/scim/v2/Users/07127118-5377-402d-9382-26ce5eaf541f"},"userName":"sp5mcwx8oa7rj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8oa7rj","active":true,"emails":[{"value":"sp5mcwx8oa7rj-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8e7f8b39-88bc-4c13-b8c2-e9be6310c04f","externalId":"sp5mcwxradd99-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.069Z","lastModified":"2026-12-20T06:34:47.069Z","location":"http://127.0.0.1:38319/scim/v2/Users/8e7f8b39-88bc-4c13-b8c2-e9be6310c04f"},"userName":"sp5mcwxradd99-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxradd99","active":true,"emails":[{"value":"sp5mcwxradd99-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":17}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3f9t0n","emails":[{"primary":true,"type":"work","value":"sp5mcwx3f9t0n-ada@example.com"}],"externalId":"sp5mcwx3f9t0n-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3f9t0n-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4f359a5-fef2-44dd-b988-92d39e023cb1","externalId":"sp5mcwx3f9t0n-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.113Z","lastModified":"2026-12-20T06:34:47.113Z","location":"http://127.0.0.1:38319/scim/v2/Users/b4f359a5-fef2-44dd-b988-92d39e023cb1"},"userName":"sp5mcwx3f9t0n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3f9t0n","active":true,"emails":[{"value":"sp5mcwx3f9t0n-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx3f9t0n","emails":[{"primary":true,"type":"work","value":"sp5mcwx3f9t0n-ben@example.com"}],"externalId":"sp5mcwx3f9t0n-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"},"userName":"sp5mcwx3f9t0n-ben@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"578fd42d-6afd-4012-9842-14c20d6c023a","externalId":"sp5mcwx3f9t0n-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.132Z","lastModified":"2026-12-20T06:34:47.132Z","location":"http://127.0.0.1:38319/scim/v2/Users/578fd42d-6afd-4012-9842-14c20d6c023a"},"userName":"sp5mcwx3f9t0n-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3f9t0n","active":true,"emails":[{"value":"sp5mcwx3f9t0n-ben@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwxb6zjrg","emails":[{"primary":true,"type":"work","value":"sp5mcwxb6zjrg-new@example.com"}],"externalId":"sp5mcwxb6zjrg-00aBcD","name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb6zjrg-new@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"074b6e0e-ab9a-4529-96a5-a0e959a3b81d","externalId":"sp5mcwxb6zjrg-00aBcD","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.118Z","lastModified":"2026-12-20T06:34:47.118Z","location":"http://127.0.0.1:38319/scim/v2/Users/074b6e0e-ab9a-4529-96a5-a0e959a3b81d"},"userName":"sp5mcwxb6zjrg-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwxb6zjrg","active":true,"emails":[{"value":"sp5mcwxb6zjrg-new@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/074b6e0e-ab9a-4529-96a5-a0e959a3b81d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"074b6e0e-ab9a-4529-96a5-a0e959a3b81d","externalId":"sp5mcwxb6zjrg-00aBcD","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.118Z","lastModified":"2026-12-20T06:34:47.118Z","location":"http://127.0.0.1:38319/scim/v2/Users/074b6e0e-ab9a-4529-96a5-a0e959a3b81d"},"userName":"sp5mcwxb6zjrg-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwxb6zjrg","active":true,"emails":[{"value":"sp5mcwxb6zjrg-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxj38923","emails":[{"primary":true,"type":"work","value":"sp5mcwxj38923-old@example.com"}],"externalId":"sp5mcwxj38923-first","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj38923-old@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37a95f6f-85c3-494c-bb82-79a933264ece","externalId":"sp5mcwxj38923-first","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.530Z","lastModified":"2026-12-20T06:34:42.530Z","location":"http://127.0.0.1:38319/scim/v2/Users/37a95f6f-85c3-494c-bb82-79a933264ece"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxj38923","active":true,"emails":[{"value":"sp5mcwxj38923-old@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/37a95f6f-85c3-494c-bb82-79a933264ece
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37a95f6f-85c3-494c-bb82-79a933264ece","externalId":"sp5mcwxj38923-first","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.530Z","lastModified":"2026-12-20T06:34:42.530Z","location":"http://127.0.0.1:38319/scim/v2/Users/37a95f6f-85c3-494c-bb82-79a933264ece"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxj38923","active":true,"emails":[{"value":"sp5mcwxj38923-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxj38923","emails":[{"primary":true,"type":"work","value":"sp5mcwxj38923-old@example.com"}],"externalId":"sp5mcwxj38923-second","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj38923-old@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/37a95f6f-85c3-494c-bb82-79a933264ece
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37a95f6f-85c3-494c-bb82-79a933264ece","externalId":"sp5mcwxj38923-second","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.530Z","lastModified":"2026-12-20T06:34:43.302Z","location":"http://127.0.0.1:38319/scim/v2/Users/37a95f6f-85c3-494c-bb82-79a933264ece"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxj38923","active":true,"emails":[{"value":"sp5mcwxj38923-old@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/37a95f6f-85c3-494c-bb82-79a933264ece
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37a95f6f-85c3-494c-bb82-79a933264ece","externalId":"sp5mcwxj38923-second","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.530Z","lastModified":"2026-12-20T06:34:43.302Z","location":"http://127.0.0.1:38319/scim/v2/Users/37a95f6f-85c3-494c-bb82-79a933264ece"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxj38923","active":true,"emails":[{"value":"sp5mcwxj38923-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwxuwdxow","emails":[{"primary":true,"type":"work","value":"sp5mcwxuwdxow-new@example.com"}],"name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuwdxow-new@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"12c4a7b7-fce1-4479-9707-2aa322f142e4","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.545Z","lastModified":"2026-12-20T06:34:42.545Z","location":"http://127.0.0.1:38319/scim/v2/Users/12c4a7b7-fce1-4479-9707-2aa322f142e4"},"userName":"sp5mcwxuwdxow-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwxuwdxow","active":true,"emails":[{"value":"sp5mcwxuwdxow-new@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/12c4a7b7-fce1-4479-9707-2aa322f142e4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"12c4a7b7-fce1-4479-9707-2aa322f142e4","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.545Z","lastModified":"2026-12-20T06:34:42.545Z","location":"http://127.0.0.1:38319/scim/v2/Users/12c4a7b7-fce1-4479-9707-2aa322f142e4"},"userName":"sp5mcwxuwdxow-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwxuwdxow","active":true,"emails":[{"value":"sp5mcwxuwdxow-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx8rj84o","emails":[{"primary":true,"type":"work","value":"sp5mcwx8rj84o-ada@example.com"}],"externalId":"sp5mcwx8rj84o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8rj84o-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"31fa7f9b-6b4e-45d1-bb89-bcdf9f62b7c6","externalId":"sp5mcwx8rj84o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.094Z","lastModified":"2026-12-20T06:34:41.094Z","location":"http://127.0.0.1:38319/scim/v2/Users/31fa7f9b-6b4e-45d1-bb89-bcdf9f62b7c6"},"userName":"sp5mcwx8rj84o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8rj84o","active":true,"emails":[{"value":"sp5mcwx8rj84o-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=id%20eq%20%2231FA7F9B-6B4E-45D1-BB89-BCDF9F62B7C6%22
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
