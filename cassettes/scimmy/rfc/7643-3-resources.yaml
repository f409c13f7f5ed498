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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dbe51778-d139-4e7d-b8a8-be2e6e05548f","externalId":"sp5mcwxsexngd-00aBcD","meta":{"resourceType":"Group","created":"2026-12-20T06:50:37.161Z","lastModified":"2026-12-20T06:50:37.161Z","location":"http://127.0.0.1:37045/scim/v2/Groups/dbe51778-d139-4e7d-b8a8-be2e6e05548f"},"displayName":"sp5mcwxsexngd-new"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/dbe51778-d139-4e7d-b8a8-be2e6e05548f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dbe51778-d139-4e7d-b8a8-be2e6e05548f","externalId":"sp5mcwxsexngd-00aBcD","meta":{"resourceType":"Group","created":"2026-12-20T06:50:37.161Z","lastModified":"2026-12-20T06:50:37.161Z","location":"http://127.0.0.1:37045/scim/v2/Groups/dbe51778-d139-4e7d-b8a8-be2e6e05548f"},"displayName":"sp5mcwxsexngd-new"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"148a155c-959c-4056-a8f8-a6d638be59ac","externalId":"sp5mcwxxm5ryk-first","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.977Z","lastModified":"2026-12-20T06:50:35.977Z","location":"http://127.0.0.1:37045/scim/v2/Groups/148a155c-959c-4056-a8f8-a6d638be59ac"},"displayName":"sp5mcwxxm5ryk-old"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/148a155c-959c-4056-a8f8-a6d638be59ac
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"148a155c-959c-4056-a8f8-a6d638be59ac","externalId":"sp5mcwxxm5ryk-first","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.977Z","lastModified":"2026-12-20T06:50:35.977Z","location":"http://127.0.0.1:37045/scim/v2/Groups/148a155c-959c-4056-a8f8-a6d638be59ac"},"displayName":"sp5mcwxxm5ryk-old"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/148a155c-959c-4056-a8f8-a6d638be59ac
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"148a155c-959c-4056-a8f8-a6d638be59ac","externalId":"sp5mcwxxm5ryk-second","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.977Z","lastModified":"2026-12-20T06:50:35.999Z","location":"http://127.0.0.1:37045/scim/v2/Groups/148a155c-959c-4056-a8f8-a6d638be59ac"},"displayName":"sp5mcwxxm5ryk-old"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/148a155c-959c-4056-a8f8-a6d638be59ac
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"148a155c-959c-4056-a8f8-a6d638be59ac","externalId":"sp5mcwxxm5ryk-second","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.977Z","lastModified":"2026-12-20T06:50:35.999Z","location":"http://127.0.0.1:37045/scim/v2/Groups/148a155c-959c-4056-a8f8-a6d638be59ac"},"displayName":"sp5mcwxxm5ryk-old"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f922f783-5ae3-4f98-84ee-4f8af4e89b62","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.986Z","lastModified":"2026-12-20T06:50:35.986Z","location":"http://127.0.0.1:37045/scim/v2/Groups/f922f783-5ae3-4f98-84ee-4f8af4e89b62"},"displayName":"sp5mcwxreztkh-new"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/f922f783-5ae3-4f98-84ee-4f8af4e89b62
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f922f783-5ae3-4f98-84ee-4f8af4e89b62","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.986Z","lastModified":"2026-12-20T06:50:35.986Z","location":"http://127.0.0.1:37045/scim/v2/Groups/f922f783-5ae3-4f98-84ee-4f8af4e89b62"},"displayName":"sp5mcwxreztkh-new"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64026410-d81a-46a6-ba5c-c69b2aaeb3ae","externalId":"sp5mcwxxmuln3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.984Z","lastModified":"2026-12-20T06:50:35.984Z","location":"http://127.0.0.1:37045/scim/v2/Users/64026410-d81a-46a6-ba5c-c69b2aaeb3ae"},"userName":"sp5mcwxxmuln3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/64026410-d81a-46a6-ba5c-c69b2aaeb3ae
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64026410-d81a-46a6-ba5c-c69b2aaeb3ae","externalId":"sp5mcwxxmuln3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.984Z","lastModified":"2026-12-20T06:50:35.984Z","location":"http://127.0.0.1:37045/scim/v2/Users/64026410-d81a-46a6-ba5c-c69b2aaeb3ae"},"userName":"sp5mcwxxmuln3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/64026410-d81a-46a6-ba5c-c69b2aaeb3ae?attributes=userName
    method: GET
  response:
    body: '{"id":"64026410-d81a-46a6-ba5c-c69b2aaeb3ae","userName":"sp5mcwxxmuln3-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb290027-c68f-4e2a-850b-cbd260799cef","externalId":"sp5mcwx8oa7rj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.149Z","lastModified":"2026-12-20T06:50:37.149Z","location":"http://127.0.0.1:37045/scim/v2/Users/eb290027-c68f-4e2a-850b-cbd260799cef"},"userName":"sp5mcwx8oa7rj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"65d47b31-ec9d-4b3a-850e-1d3514a9c420","externalId":"sp5mcwxespb06-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.118Z","lastModified":"2026-12-20T06:50:37.118Z","location":"http://127.0.0.1:37045/scim/v2/Users/65d47b31-ec9d-4b3a-850e-1d3514a9c420"},"userName":"sp5mcwxespb06-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxespb06","active":true,"emails":[{"value":"sp5mcwxespb06-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":16}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d37527f8-1325-4cf9-946a-249bec17a1cc","externalId":"sp5mcwx3f9t0n-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.146Z","lastModified":"2026-12-20T06:50:37.146Z","location":"http://127.0.0.1:37045/scim/v2/Users/d37527f8-1325-4cf9-946a-249bec17a1cc"},"userName":"sp5mcwx3f9t0n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bc4a03cc-9e72-4802-aee7-9c29ab415aa6","externalId":"sp5mcwx3f9t0n-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.160Z","lastModified":"2026-12-20T06:50:37.160Z","location":"http://127.0.0.1:37045/scim/v2/Users/bc4a03cc-9e72-4802-aee7-9c29ab415aa6"},"userName":"sp5mcwx3f9t0n-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd0dede1-18d3-4025-bc41-c61258e9de02","externalId":"sp5mcwxb6zjrg-00aBcD","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.163Z","lastModified":"2026-12-20T06:50:37.163Z","location":"http://127.0.0.1:37045/scim/v2/Users/bd0dede1-18d3-4025-bc41-c61258e9de02"},"userName":"sp5mcwxb6zjrg-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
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
    url: http://127.0.0.1:37045/scim/v2/Users/bd0dede1-18d3-4025-bc41-c61258e9de02
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd0dede1-18d3-4025-bc41-c61258e9de02","externalId":"sp5mcwxb6zjrg-00aBcD","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.163Z","lastModified":"2026-12-20T06:50:37.163Z","location":"http://127.0.0.1:37045/scim/v2/Users/bd0dede1-18d3-4025-bc41-c61258e9de02"},"userName":"sp5mcwxb6zjrg-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0a4fe184-c34a-4cef-8b67-83496a9bbb47","externalId":"sp5mcwxj38923-first","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.984Z","lastModified":"2026-12-20T06:50:35.984Z","location":"http://127.0.0.1:37045/scim/v2/Users/0a4fe184-c34a-4cef-8b67-83496a9bbb47"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:37045/scim/v2/Users/0a4fe184-c34a-4cef-8b67-83496a9bbb47
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0a4fe184-c34a-4cef-8b67-83496a9bbb47","externalId":"sp5mcwxj38923-first","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.984Z","lastModified":"2026-12-20T06:50:35.984Z","location":"http://127.0.0.1:37045/scim/v2/Users/0a4fe184-c34a-4cef-8b67-83496a9bbb47"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:37045/scim/v2/Users/0a4fe184-c34a-4cef-8b67-83496a9bbb47
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0a4fe184-c34a-4cef-8b67-83496a9bbb47","externalId":"sp5mcwxj38923-second","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.984Z","lastModified":"2026-12-20T06:50:36.083Z","location":"http://127.0.0.1:37045/scim/v2/Users/0a4fe184-c34a-4cef-8b67-83496a9bbb47"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:37045/scim/v2/Users/0a4fe184-c34a-4cef-8b67-83496a9bbb47
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0a4fe184-c34a-4cef-8b67-83496a9bbb47","externalId":"sp5mcwxj38923-second","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.984Z","lastModified":"2026-12-20T06:50:36.083Z","location":"http://127.0.0.1:37045/scim/v2/Users/0a4fe184-c34a-4cef-8b67-83496a9bbb47"},"userName":"sp5mcwxj38923-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3236e14a-5f58-403f-a2d4-2fb593fd6bcc","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.985Z","lastModified":"2026-12-20T06:50:35.985Z","location":"http://127.0.0.1:37045/scim/v2/Users/3236e14a-5f58-403f-a2d4-2fb593fd6bcc"},"userName":"sp5mcwxuwdxow-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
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
    url: http://127.0.0.1:37045/scim/v2/Users/3236e14a-5f58-403f-a2d4-2fb593fd6bcc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3236e14a-5f58-403f-a2d4-2fb593fd6bcc","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.985Z","lastModified":"2026-12-20T06:50:35.985Z","location":"http://127.0.0.1:37045/scim/v2/Users/3236e14a-5f58-403f-a2d4-2fb593fd6bcc"},"userName":"sp5mcwxuwdxow-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"21bd7b69-b55a-40a9-9ba8-a974772a3443","externalId":"sp5mcwx8rj84o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.372Z","lastModified":"2026-12-20T06:50:35.372Z","location":"http://127.0.0.1:37045/scim/v2/Users/21bd7b69-b55a-40a9-9ba8-a974772a3443"},"userName":"sp5mcwx8rj84o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=id%20eq%20%2221BD7B69-B55A-40A9-9BA8-A974772A3443%22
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
