---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxg2h3oc","emails":[{"primary":true,"type":"work","value":"sp5mcwxg2h3oc-ada@example.com"}],"externalId":"sp5mcwxg2h3oc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg2h3oc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.answer-is-complete
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7f9b3b5e-abb9-41da-9f6d-d7f8b24944f7","externalId":"sp5mcwxg2h3oc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.256Z","lastModified":"2026-12-20T06:50:37.256Z","location":"http://127.0.0.1:37045/scim/v2/Users/7f9b3b5e-abb9-41da-9f6d-d7f8b24944f7"},"userName":"sp5mcwxg2h3oc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg2h3oc","active":true,"emails":[{"value":"sp5mcwxg2h3oc-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxg7udgx","emails":[{"primary":true,"type":"work","value":"sp5mcwxg7udgx-ada@example.com"}],"externalId":"sp5mcwxg7udgx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"phoneNumbers":[],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg7udgx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.empty-array
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e28ef5be-84b4-4c03-b937-597bb6fcdd9d","externalId":"sp5mcwxg7udgx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.262Z","lastModified":"2026-12-20T06:50:37.262Z","location":"http://127.0.0.1:37045/scim/v2/Users/e28ef5be-84b4-4c03-b937-597bb6fcdd9d"},"userName":"sp5mcwxg7udgx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg7udgx","active":true,"emails":[{"value":"sp5mcwxg7udgx-ada@example.com","type":"work","primary":true}],"phoneNumbers":[]}'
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
      - rfc.create.empty-array
    url: http://127.0.0.1:37045/scim/v2/Users/e28ef5be-84b4-4c03-b937-597bb6fcdd9d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e28ef5be-84b4-4c03-b937-597bb6fcdd9d","externalId":"sp5mcwxg7udgx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.262Z","lastModified":"2026-12-20T06:50:37.262Z","location":"http://127.0.0.1:37045/scim/v2/Users/e28ef5be-84b4-4c03-b937-597bb6fcdd9d"},"userName":"sp5mcwxg7udgx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg7udgx","active":true,"emails":[{"value":"sp5mcwxg7udgx-ada@example.com","type":"work","primary":true}],"phoneNumbers":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxoiusid-ops","members":[],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.empty-members
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"32c75e25-4c40-4023-beb3-14008a6c7eb7","meta":{"resourceType":"Group","created":"2026-12-20T06:50:37.251Z","lastModified":"2026-12-20T06:50:37.251Z","location":"http://127.0.0.1:37045/scim/v2/Groups/32c75e25-4c40-4023-beb3-14008a6c7eb7"},"displayName":"sp5mcwxoiusid-ops","members":[]}'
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
      - rfc.create.empty-members
    url: http://127.0.0.1:37045/scim/v2/Groups/32c75e25-4c40-4023-beb3-14008a6c7eb7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"32c75e25-4c40-4023-beb3-14008a6c7eb7","meta":{"resourceType":"Group","created":"2026-12-20T06:50:37.251Z","lastModified":"2026-12-20T06:50:37.251Z","location":"http://127.0.0.1:37045/scim/v2/Groups/32c75e25-4c40-4023-beb3-14008a6c7eb7"},"displayName":"sp5mcwxoiusid-ops","members":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada the first sp5mcwxb1e9ty","emails":[{"primary":true,"type":"work","value":"sp5mcwxb1e9ty-ada@example.com"}],"externalId":"sp5mcwxb1e9ty-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb1e9ty-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.existing-id
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bcab99f5-b40c-4832-8ad1-483cc08a25c4","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.252Z","lastModified":"2026-12-20T06:50:37.252Z","location":"http://127.0.0.1:37045/scim/v2/Users/bcab99f5-b40c-4832-8ad1-483cc08a25c4"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      the first sp5mcwxb1e9ty","active":true,"emails":[{"value":"sp5mcwxb1e9ty-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.create.existing-id
    url: http://127.0.0.1:37045/scim/v2/Users/bcab99f5-b40c-4832-8ad1-483cc08a25c4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bcab99f5-b40c-4832-8ad1-483cc08a25c4","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.252Z","lastModified":"2026-12-20T06:50:37.252Z","location":"http://127.0.0.1:37045/scim/v2/Users/bcab99f5-b40c-4832-8ad1-483cc08a25c4"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      the first sp5mcwxb1e9ty","active":true,"emails":[{"value":"sp5mcwxb1e9ty-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxb1e9ty","emails":[{"primary":true,"type":"work","value":"sp5mcwxb1e9ty-ben@example.com"}],"externalId":"sp5mcwxb1e9ty-ben-ext","id":"bcab99f5-b40c-4832-8ad1-483cc08a25c4","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb1e9ty-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.existing-id
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f76510a6-7195-4a60-8686-0b75a93b87ed","externalId":"sp5mcwxb1e9ty-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.285Z","lastModified":"2026-12-20T06:50:37.285Z","location":"http://127.0.0.1:37045/scim/v2/Users/f76510a6-7195-4a60-8686-0b75a93b87ed"},"userName":"sp5mcwxb1e9ty-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxb1e9ty","active":true,"emails":[{"value":"sp5mcwxb1e9ty-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.create.existing-id
    url: http://127.0.0.1:37045/scim/v2/Users/bcab99f5-b40c-4832-8ad1-483cc08a25c4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bcab99f5-b40c-4832-8ad1-483cc08a25c4","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.252Z","lastModified":"2026-12-20T06:50:37.252Z","location":"http://127.0.0.1:37045/scim/v2/Users/bcab99f5-b40c-4832-8ad1-483cc08a25c4"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      the first sp5mcwxb1e9ty","active":true,"emails":[{"value":"sp5mcwxb1e9ty-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3e0igs-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.group
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c7f3fa90-d565-458a-8b68-e01ca916f0f0","meta":{"resourceType":"Group","created":"2026-12-20T06:50:37.255Z","lastModified":"2026-12-20T06:50:37.255Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c7f3fa90-d565-458a-8b68-e01ca916f0f0"},"displayName":"sp5mcwx3e0igs-ops"}'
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
      - rfc.create.group
    url: http://127.0.0.1:37045/scim/v2/Groups/c7f3fa90-d565-458a-8b68-e01ca916f0f0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c7f3fa90-d565-458a-8b68-e01ca916f0f0","meta":{"resourceType":"Group","created":"2026-12-20T06:50:37.255Z","lastModified":"2026-12-20T06:50:37.255Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c7f3fa90-d565-458a-8b68-e01ca916f0f0"},"displayName":"sp5mcwx3e0igs-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx6tctt8-new","id":"2beb8af6-f0fe-4000-8000-816c568d3014","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.group-id-ignored
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cffe9567-b8c1-4d24-8996-b226b971ff33","meta":{"resourceType":"Group","created":"2026-12-20T06:50:37.262Z","lastModified":"2026-12-20T06:50:37.262Z","location":"http://127.0.0.1:37045/scim/v2/Groups/cffe9567-b8c1-4d24-8996-b226b971ff33"},"displayName":"sp5mcwx6tctt8-new"}'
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
      - rfc.create.group-id-ignored
    url: http://127.0.0.1:37045/scim/v2/Groups/cffe9567-b8c1-4d24-8996-b226b971ff33
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cffe9567-b8c1-4d24-8996-b226b971ff33","meta":{"resourceType":"Group","created":"2026-12-20T06:50:37.262Z","lastModified":"2026-12-20T06:50:37.262Z","location":"http://127.0.0.1:37045/scim/v2/Groups/cffe9567-b8c1-4d24-8996-b226b971ff33"},"displayName":"sp5mcwx6tctt8-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3cbybb-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.group-status
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0a898065-496b-43c3-b802-53fd2ae59f43","meta":{"resourceType":"Group","created":"2026-12-20T06:50:37.450Z","lastModified":"2026-12-20T06:50:37.450Z","location":"http://127.0.0.1:37045/scim/v2/Groups/0a898065-496b-43c3-b802-53fd2ae59f43"},"displayName":"sp5mcwx3cbybb-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxcwe763","emails":[{"primary":true,"type":"work","value":"sp5mcwxcwe763-ada@example.com"}],"externalId":"sp5mcwxcwe763-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcwe763-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.group-with-members
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15ec444a-aaca-4337-9c70-d6a141572360","externalId":"sp5mcwxcwe763-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.123Z","lastModified":"2026-12-20T06:50:36.123Z","location":"http://127.0.0.1:37045/scim/v2/Users/15ec444a-aaca-4337-9c70-d6a141572360"},"userName":"sp5mcwxcwe763-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcwe763","active":true,"emails":[{"value":"sp5mcwxcwe763-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxcwe763","emails":[{"primary":true,"type":"work","value":"sp5mcwxcwe763-ben@example.com"}],"externalId":"sp5mcwxcwe763-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcwe763-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.group-with-members
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2186048-ace0-40a0-8533-a4311edbf034","externalId":"sp5mcwxcwe763-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.129Z","lastModified":"2026-12-20T06:50:36.129Z","location":"http://127.0.0.1:37045/scim/v2/Users/e2186048-ace0-40a0-8533-a4311edbf034"},"userName":"sp5mcwxcwe763-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxcwe763","active":true,"emails":[{"value":"sp5mcwxcwe763-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxcwe763-ops","members":[{"value":"15ec444a-aaca-4337-9c70-d6a141572360"},{"value":"e2186048-ace0-40a0-8533-a4311edbf034"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.group-with-members
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cb5af15c-aab1-45a5-af03-8b3bf2b6c9b5","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.192Z","lastModified":"2026-12-20T06:50:36.192Z","location":"http://127.0.0.1:37045/scim/v2/Groups/cb5af15c-aab1-45a5-af03-8b3bf2b6c9b5"},"displayName":"sp5mcwxcwe763-ops","members":[{"value":"15ec444a-aaca-4337-9c70-d6a141572360"},{"value":"e2186048-ace0-40a0-8533-a4311edbf034"}]}'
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
      - rfc.create.group-with-members
    url: http://127.0.0.1:37045/scim/v2/Groups/cb5af15c-aab1-45a5-af03-8b3bf2b6c9b5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cb5af15c-aab1-45a5-af03-8b3bf2b6c9b5","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.192Z","lastModified":"2026-12-20T06:50:36.192Z","location":"http://127.0.0.1:37045/scim/v2/Groups/cb5af15c-aab1-45a5-af03-8b3bf2b6c9b5"},"displayName":"sp5mcwxcwe763-ops","members":[{"value":"15ec444a-aaca-4337-9c70-d6a141572360"},{"value":"e2186048-ace0-40a0-8533-a4311edbf034"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxi8xvzv-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.groups-ignored
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1fe60e1c-42ae-438a-a017-24dffb1e7428","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.439Z","lastModified":"2026-12-20T06:50:35.439Z","location":"http://127.0.0.1:37045/scim/v2/Groups/1fe60e1c-42ae-438a-a017-24dffb1e7428"},"displayName":"sp5mcwxi8xvzv-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxi8xvzv","emails":[{"primary":true,"type":"work","value":"sp5mcwxi8xvzv-ada@example.com"}],"externalId":"sp5mcwxi8xvzv-ada-ext","groups":[{"value":"1fe60e1c-42ae-438a-a017-24dffb1e7428"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi8xvzv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.groups-ignored
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3d438e95-55b5-4701-b347-d000f506dc00","externalId":"sp5mcwxi8xvzv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.488Z","lastModified":"2026-12-20T06:50:35.488Z","location":"http://127.0.0.1:37045/scim/v2/Users/3d438e95-55b5-4701-b347-d000f506dc00"},"userName":"sp5mcwxi8xvzv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi8xvzv","active":true,"emails":[{"value":"sp5mcwxi8xvzv-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.create.groups-ignored
    url: http://127.0.0.1:37045/scim/v2/Groups/1fe60e1c-42ae-438a-a017-24dffb1e7428
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1fe60e1c-42ae-438a-a017-24dffb1e7428","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.439Z","lastModified":"2026-12-20T06:50:35.439Z","location":"http://127.0.0.1:37045/scim/v2/Groups/1fe60e1c-42ae-438a-a017-24dffb1e7428"},"displayName":"sp5mcwxi8xvzv-ops"}'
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
      - rfc.create.groups-ignored
    url: http://127.0.0.1:37045/scim/v2/Users/3d438e95-55b5-4701-b347-d000f506dc00
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3d438e95-55b5-4701-b347-d000f506dc00","externalId":"sp5mcwxi8xvzv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.488Z","lastModified":"2026-12-20T06:50:35.488Z","location":"http://127.0.0.1:37045/scim/v2/Users/3d438e95-55b5-4701-b347-d000f506dc00"},"userName":"sp5mcwxi8xvzv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi8xvzv","active":true,"emails":[{"value":"sp5mcwxi8xvzv-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjyw146","emails":[{"primary":true,"type":"work","value":"sp5mcwxjyw146-ada@example.com"}],"externalId":"sp5mcwxjyw146-ada-ext","meta":{"created":"2001-02-03T04:05:06Z","lastModified":"2001-02-03T04:05:06Z","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjyw146-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.meta-ignored
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"16337f72-8c58-4df2-8a4f-b69e46354f34","externalId":"sp5mcwxjyw146-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.263Z","lastModified":"2026-12-20T06:50:37.263Z","location":"http://127.0.0.1:37045/scim/v2/Users/16337f72-8c58-4df2-8a4f-b69e46354f34"},"userName":"sp5mcwxjyw146-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjyw146","active":true,"emails":[{"value":"sp5mcwxjyw146-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.create.meta-ignored
    url: http://127.0.0.1:37045/scim/v2/Users/16337f72-8c58-4df2-8a4f-b69e46354f34
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"16337f72-8c58-4df2-8a4f-b69e46354f34","externalId":"sp5mcwxjyw146-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.263Z","lastModified":"2026-12-20T06:50:37.263Z","location":"http://127.0.0.1:37045/scim/v2/Users/16337f72-8c58-4df2-8a4f-b69e46354f34"},"userName":"sp5mcwxjyw146-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjyw146","active":true,"emails":[{"value":"sp5mcwxjyw146-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxp7uxx1","emails":[{"primary":true,"type":"work","value":"sp5mcwxp7uxx1-ada@example.com"}],"externalId":"sp5mcwxp7uxx1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":null,"userName":"sp5mcwxp7uxx1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.null-value
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f31bdb2a-f8d2-40c3-bfe6-5dd004f2ab98","externalId":"sp5mcwxp7uxx1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.250Z","lastModified":"2026-12-20T06:50:37.250Z","location":"http://127.0.0.1:37045/scim/v2/Users/f31bdb2a-f8d2-40c3-bfe6-5dd004f2ab98"},"userName":"sp5mcwxp7uxx1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp7uxx1","active":true,"emails":[{"value":"sp5mcwxp7uxx1-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.create.null-value
    url: http://127.0.0.1:37045/scim/v2/Users/f31bdb2a-f8d2-40c3-bfe6-5dd004f2ab98
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f31bdb2a-f8d2-40c3-bfe6-5dd004f2ab98","externalId":"sp5mcwxp7uxx1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.250Z","lastModified":"2026-12-20T06:50:37.250Z","location":"http://127.0.0.1:37045/scim/v2/Users/f31bdb2a-f8d2-40c3-bfe6-5dd004f2ab98"},"userName":"sp5mcwxp7uxx1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp7uxx1","active":true,"emails":[{"value":"sp5mcwxp7uxx1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbucjp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxbucjp1-ada@example.com"}],"externalId":"sp5mcwxbucjp1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbucjp1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.user
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c7f33fa-3fb0-46ab-a02f-f8f0a290ef1a","externalId":"sp5mcwxbucjp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.266Z","lastModified":"2026-12-20T06:50:37.266Z","location":"http://127.0.0.1:37045/scim/v2/Users/7c7f33fa-3fb0-46ab-a02f-f8f0a290ef1a"},"userName":"sp5mcwxbucjp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbucjp1","active":true,"emails":[{"value":"sp5mcwxbucjp1-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.create.user
    url: http://127.0.0.1:37045/scim/v2/Users/7c7f33fa-3fb0-46ab-a02f-f8f0a290ef1a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c7f33fa-3fb0-46ab-a02f-f8f0a290ef1a","externalId":"sp5mcwxbucjp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.266Z","lastModified":"2026-12-20T06:50:37.266Z","location":"http://127.0.0.1:37045/scim/v2/Users/7c7f33fa-3fb0-46ab-a02f-f8f0a290ef1a"},"userName":"sp5mcwxbucjp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbucjp1","active":true,"emails":[{"value":"sp5mcwxbucjp1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwx30q6du","emails":[{"primary":true,"type":"work","value":"sp5mcwx30q6du-new@example.com"}],"externalId":"sp5mcwx30q6du-new-ext","id":"2beb8af6-f0fe-4000-8000-9b537c7eddda","name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx30q6du-new@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.user-id-ignored
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b2e52720-d9b1-42e5-846f-75088c52bd93","externalId":"sp5mcwx30q6du-new-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.252Z","lastModified":"2026-12-20T06:50:37.252Z","location":"http://127.0.0.1:37045/scim/v2/Users/b2e52720-d9b1-42e5-846f-75088c52bd93"},"userName":"sp5mcwx30q6du-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx30q6du","active":true,"emails":[{"value":"sp5mcwx30q6du-new@example.com","type":"work","primary":true}]}'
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
      - rfc.create.user-id-ignored
    url: http://127.0.0.1:37045/scim/v2/Users/b2e52720-d9b1-42e5-846f-75088c52bd93
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b2e52720-d9b1-42e5-846f-75088c52bd93","externalId":"sp5mcwx30q6du-new-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.252Z","lastModified":"2026-12-20T06:50:37.252Z","location":"http://127.0.0.1:37045/scim/v2/Users/b2e52720-d9b1-42e5-846f-75088c52bd93"},"userName":"sp5mcwx30q6du-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx30q6du","active":true,"emails":[{"value":"sp5mcwx30q6du-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwx9gdmfv","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gdmfv-new@example.com"}],"externalId":"sp5mcwx9gdmfv-new-ext","name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gdmfv-new@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.user-status
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dd54a062-e266-4886-a3c4-5474c45d907b","externalId":"sp5mcwx9gdmfv-new-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.426Z","lastModified":"2026-12-20T06:50:37.426Z","location":"http://127.0.0.1:37045/scim/v2/Users/dd54a062-e266-4886-a3c4-5474c45d907b"},"userName":"sp5mcwx9gdmfv-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx9gdmfv","active":true,"emails":[{"value":"sp5mcwx9gdmfv-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"Ada Quill sp5mcwxj84cbh","emails":[{"primary":true,"type":"work","value":"sp5mcwxj84cbh-ada@example.com"}],"externalId":"sp5mcwxj84cbh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj84cbh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.without-active
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f668de6f-291b-43ea-b546-50765ce83c6c","externalId":"sp5mcwxj84cbh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.437Z","lastModified":"2026-12-20T06:50:37.437Z","location":"http://127.0.0.1:37045/scim/v2/Users/f668de6f-291b-43ea-b546-50765ce83c6c"},"userName":"sp5mcwxj84cbh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj84cbh","emails":[{"value":"sp5mcwxj84cbh-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxj4yex5-ada@example.com"}],"externalId":"sp5mcwxj4yex5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj4yex5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.without-display-name
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"79291b7c-4b99-4e58-b6b2-1e50de182fa2","externalId":"sp5mcwxj4yex5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.436Z","lastModified":"2026-12-20T06:50:37.436Z","location":"http://127.0.0.1:37045/scim/v2/Users/79291b7c-4b99-4e58-b6b2-1e50de182fa2"},"userName":"sp5mcwxj4yex5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"active":true,"emails":[{"value":"sp5mcwxj4yex5-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxi2yrpl","externalId":"sp5mcwxi2yrpl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi2yrpl-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.without-emails
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1da21870-a5e7-4337-94cd-541558b60df8","externalId":"sp5mcwxi2yrpl-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.435Z","lastModified":"2026-12-20T06:50:37.435Z","location":"http://127.0.0.1:37045/scim/v2/Users/1da21870-a5e7-4337-94cd-541558b60df8"},"userName":"sp5mcwxi2yrpl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi2yrpl","active":true}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx5v3388","emails":[{"primary":true,"type":"work","value":"sp5mcwx5v3388-ada@example.com"}],"externalId":"sp5mcwx5v3388-ada-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5v3388-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.without-name
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1094fade-299b-46ce-92ca-a0d972673fb8","externalId":"sp5mcwx5v3388-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.433Z","lastModified":"2026-12-20T06:50:37.433Z","location":"http://127.0.0.1:37045/scim/v2/Users/1094fade-299b-46ce-92ca-a0d972673fb8"},"userName":"sp5mcwx5v3388-ada@example.com","displayName":"Ada
      Quill sp5mcwx5v3388","active":true,"emails":[{"value":"sp5mcwx5v3388-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxw0qiot","emails":[{"primary":true,"type":"work","value":"sp5mcwxw0qiot-ada@example.com"}],"externalId":"sp5mcwxw0qiot-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw0qiot-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.created-body
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b31d7df5-6cb6-4533-85da-6e78071ac74e","externalId":"sp5mcwxw0qiot-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.430Z","lastModified":"2026-12-20T06:50:37.430Z","location":"http://127.0.0.1:37045/scim/v2/Users/b31d7df5-6cb6-4533-85da-6e78071ac74e"},"userName":"sp5mcwxw0qiot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxw0qiot","active":true,"emails":[{"value":"sp5mcwxw0qiot-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx64xr93","emails":[{"primary":true,"type":"work","value":"sp5mcwx64xr93-ada@example.com"}],"externalId":"sp5mcwx64xr93-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx64xr93-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.location-header
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a368b9b5-390e-4adc-a6a1-5759881743c7","externalId":"sp5mcwx64xr93-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.451Z","lastModified":"2026-12-20T06:50:37.451Z","location":"http://127.0.0.1:37045/scim/v2/Users/a368b9b5-390e-4adc-a6a1-5759881743c7"},"userName":"sp5mcwx64xr93-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx64xr93","active":true,"emails":[{"value":"sp5mcwx64xr93-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
