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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3eec3f47-7677-4aad-b238-da876b43a201","externalId":"sp5mcwxsexngd-00aBcD","meta":{"resourceType":"Group","created":"2026-12-24T19:52:45.624Z","lastModified":"2026-12-24T19:52:45.624Z","location":"http://127.0.0.1:38545/scim/v2/Groups/3eec3f47-7677-4aad-b238-da876b43a201"},"displayName":"sp5mcwxsexngd-new"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/3eec3f47-7677-4aad-b238-da876b43a201
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3eec3f47-7677-4aad-b238-da876b43a201","externalId":"sp5mcwxsexngd-00aBcD","meta":{"resourceType":"Group","created":"2026-12-24T19:52:45.624Z","lastModified":"2026-12-24T19:52:45.624Z","location":"http://127.0.0.1:38545/scim/v2/Groups/3eec3f47-7677-4aad-b238-da876b43a201"},"displayName":"sp5mcwxsexngd-new"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ad9f81da-e748-4c1b-9798-5a792b5bdeba","externalId":"sp5mcwxxm5ryk-first","meta":{"resourceType":"Group","created":"2026-12-24T19:52:42.689Z","lastModified":"2026-12-24T19:52:42.689Z","location":"http://127.0.0.1:38545/scim/v2/Groups/ad9f81da-e748-4c1b-9798-5a792b5bdeba"},"displayName":"sp5mcwxxm5ryk-old"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/ad9f81da-e748-4c1b-9798-5a792b5bdeba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ad9f81da-e748-4c1b-9798-5a792b5bdeba","externalId":"sp5mcwxxm5ryk-first","meta":{"resourceType":"Group","created":"2026-12-24T19:52:42.689Z","lastModified":"2026-12-24T19:52:42.689Z","location":"http://127.0.0.1:38545/scim/v2/Groups/ad9f81da-e748-4c1b-9798-5a792b5bdeba"},"displayName":"sp5mcwxxm5ryk-old"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/ad9f81da-e748-4c1b-9798-5a792b5bdeba
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ad9f81da-e748-4c1b-9798-5a792b5bdeba","externalId":"sp5mcwxxm5ryk-second","meta":{"resourceType":"Group","created":"2026-12-24T19:52:42.689Z","lastModified":"2026-12-24T19:52:42.702Z","location":"http://127.0.0.1:38545/scim/v2/Groups/ad9f81da-e748-4c1b-9798-5a792b5bdeba"},"displayName":"sp5mcwxxm5ryk-old"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/ad9f81da-e748-4c1b-9798-5a792b5bdeba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ad9f81da-e748-4c1b-9798-5a792b5bdeba","externalId":"sp5mcwxxm5ryk-second","meta":{"resourceType":"Group","created":"2026-12-24T19:52:42.689Z","lastModified":"2026-12-24T19:52:42.702Z","location":"http://127.0.0.1:38545/scim/v2/Groups/ad9f81da-e748-4c1b-9798-5a792b5bdeba"},"displayName":"sp5mcwxxm5ryk-old"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"39ddee87-cd34-478f-a356-a3592d4b912f","meta":{"resourceType":"Group","created":"2026-12-24T19:52:59.848Z","lastModified":"2026-12-24T19:52:59.848Z","location":"http://127.0.0.1:38545/scim/v2/Groups/39ddee87-cd34-478f-a356-a3592d4b912f"},"displayName":"sp5mcwxreztkh-new"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/39ddee87-cd34-478f-a356-a3592d4b912f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"39ddee87-cd34-478f-a356-a3592d4b912f","meta":{"resourceType":"Group","created":"2026-12-24T19:52:59.848Z","lastModified":"2026-12-24T19:52:59.848Z","location":"http://127.0.0.1:38545/scim/v2/Groups/39ddee87-cd34-478f-a356-a3592d4b912f"},"displayName":"sp5mcwxreztkh-new"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ecdd0199-7fb8-41dd-8a7e-56d74b796b0d","externalId":"sp5mcwxxmuln3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.149Z","lastModified":"2026-12-24T19:52:48.149Z","location":"http://127.0.0.1:38545/scim/v2/Users/ecdd0199-7fb8-41dd-8a7e-56d74b796b0d"},"userName":"sp5mcwxxmuln3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/ecdd0199-7fb8-41dd-8a7e-56d74b796b0d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ecdd0199-7fb8-41dd-8a7e-56d74b796b0d","externalId":"sp5mcwxxmuln3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.149Z","lastModified":"2026-12-24T19:52:48.149Z","location":"http://127.0.0.1:38545/scim/v2/Users/ecdd0199-7fb8-41dd-8a7e-56d74b796b0d"},"userName":"sp5mcwxxmuln3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/ecdd0199-7fb8-41dd-8a7e-56d74b796b0d?attributes=userName
    method: GET
  response:
    body: '{"id":"ecdd0199-7fb8-41dd-8a7e-56d74b796b0d","userName":"sp5mcwxxmuln3-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d878a13-c29a-4526-bfc7-631cd321006b","externalId":"sp5mcwx8oa7rj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.344Z","lastModified":"2026-12-24T19:53:03.344Z","location":"http://127.0.0.1:38545/scim/v2/Users/0d878a13-c29a-4526-bfc7-631cd321006b"},"userName":"sp5mcwx8oa7rj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d878a13-c29a-4526-bfc7-631cd321006b","externalId":"sp5mcwx8oa7rj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.344Z","lastModified":"2026-12-24T19:53:03.344Z","location":"http://127.0.0.1:38545/scim/v2/Users/0d878a13-c29a-4526-bfc7-631cd321006b"},"userName":"sp5mcwx8oa7rj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3da7e77c-0d65-40a8-8ce2-53c1afabb9bb","externalId":"sp5mcwx3f9t0n-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.277Z","lastModified":"2026-12-24T19:53:03.277Z","location":"http://127.0.0.1:38545/scim/v2/Users/3da7e77c-0d65-40a8-8ce2-53c1afabb9bb"},"userName":"sp5mcwx3f9t0n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"87e49be7-4040-4ed5-aa99-5a660974abb7","externalId":"sp5mcwx3f9t0n-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.281Z","lastModified":"2026-12-24T19:53:03.281Z","location":"http://127.0.0.1:38545/scim/v2/Users/87e49be7-4040-4ed5-aa99-5a660974abb7"},"userName":"sp5mcwx3f9t0n-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77283d19-049d-4e48-af4e-84f04514b48e","externalId":"sp5mcwxb6zjrg-00aBcD","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.612Z","lastModified":"2026-12-24T19:52:45.612Z","location":"http://127.0.0.1:38545/scim/v2/Users/77283d19-049d-4e48-af4e-84f04514b48e"},"userName":"sp5mcwxb6zjrg-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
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
    url: http://127.0.0.1:38545/scim/v2/Users/77283d19-049d-4e48-af4e-84f04514b48e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77283d19-049d-4e48-af4e-84f04514b48e","externalId":"sp5mcwxb6zjrg-00aBcD","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.612Z","lastModified":"2026-12-24T19:52:45.612Z","location":"http://127.0.0.1:38545/scim/v2/Users/77283d19-049d-4e48-af4e-84f04514b48e"},"userName":"sp5mcwxb6zjrg-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6c5d2e5-bee4-4b99-a096-bffd72a7029a","externalId":"sp5mcwxj38923-first","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.676Z","lastModified":"2026-12-24T19:52:42.676Z","location":"http://127.0.0.1:38545/scim/v2/Users/d6c5d2e5-bee4-4b99-a096-bffd72a7029a"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38545/scim/v2/Users/d6c5d2e5-bee4-4b99-a096-bffd72a7029a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6c5d2e5-bee4-4b99-a096-bffd72a7029a","externalId":"sp5mcwxj38923-first","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.676Z","lastModified":"2026-12-24T19:52:42.676Z","location":"http://127.0.0.1:38545/scim/v2/Users/d6c5d2e5-bee4-4b99-a096-bffd72a7029a"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38545/scim/v2/Users/d6c5d2e5-bee4-4b99-a096-bffd72a7029a
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6c5d2e5-bee4-4b99-a096-bffd72a7029a","externalId":"sp5mcwxj38923-second","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.676Z","lastModified":"2026-12-24T19:52:42.680Z","location":"http://127.0.0.1:38545/scim/v2/Users/d6c5d2e5-bee4-4b99-a096-bffd72a7029a"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38545/scim/v2/Users/d6c5d2e5-bee4-4b99-a096-bffd72a7029a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6c5d2e5-bee4-4b99-a096-bffd72a7029a","externalId":"sp5mcwxj38923-second","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.676Z","lastModified":"2026-12-24T19:52:42.680Z","location":"http://127.0.0.1:38545/scim/v2/Users/d6c5d2e5-bee4-4b99-a096-bffd72a7029a"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5699291d-2251-4ec6-9f29-f4324ce43197","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.826Z","lastModified":"2026-12-24T19:52:59.826Z","location":"http://127.0.0.1:38545/scim/v2/Users/5699291d-2251-4ec6-9f29-f4324ce43197"},"userName":"sp5mcwxuwdxow-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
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
    url: http://127.0.0.1:38545/scim/v2/Users/5699291d-2251-4ec6-9f29-f4324ce43197
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5699291d-2251-4ec6-9f29-f4324ce43197","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.826Z","lastModified":"2026-12-24T19:52:59.826Z","location":"http://127.0.0.1:38545/scim/v2/Users/5699291d-2251-4ec6-9f29-f4324ce43197"},"userName":"sp5mcwxuwdxow-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"399bb37b-025e-4533-9724-a3d38c6036fe","externalId":"sp5mcwx8rj84o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.692Z","lastModified":"2026-12-24T19:52:52.692Z","location":"http://127.0.0.1:38545/scim/v2/Users/399bb37b-025e-4533-9724-a3d38c6036fe"},"userName":"sp5mcwx8rj84o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=id%20eq%20%22399bb37b-025e-4533-9724-a3d38c6036fe%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"399bb37b-025e-4533-9724-a3d38c6036fe","externalId":"sp5mcwx8rj84o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.692Z","lastModified":"2026-12-24T19:52:52.692Z","location":"http://127.0.0.1:38545/scim/v2/Users/399bb37b-025e-4533-9724-a3d38c6036fe"},"userName":"sp5mcwx8rj84o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=id%20eq%20%22399BB37B-025E-4533-9724-A3D38C6036FE%22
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
