---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxg2h3oc","emails":[{"primary":true,"type":"work","value":"sp5mcwxg2h3oc-ada.mail@example.com"}],"externalId":"sp5mcwxg2h3oc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg2h3oc-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2ac5bcf6-6c50-4c1c-981c-bdf4968d0c19","externalId":"sp5mcwxg2h3oc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.668Z","lastModified":"2026-12-24T20:43:41.668Z","location":"http://127.0.0.1:37625/scim/v2/Users/2ac5bcf6-6c50-4c1c-981c-bdf4968d0c19"},"userName":"sp5mcwxg2h3oc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg2h3oc","active":true,"emails":[{"value":"sp5mcwxg2h3oc-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxg7udgx","emails":[{"primary":true,"type":"work","value":"sp5mcwxg7udgx-ada.mail@example.com"}],"externalId":"sp5mcwxg7udgx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"phoneNumbers":[],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxg7udgx-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"71b6b8bb-de62-41a7-a802-fd9015b57a0b","externalId":"sp5mcwxg7udgx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.870Z","lastModified":"2026-12-24T20:43:34.870Z","location":"http://127.0.0.1:37625/scim/v2/Users/71b6b8bb-de62-41a7-a802-fd9015b57a0b"},"userName":"sp5mcwxg7udgx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg7udgx","active":true,"emails":[{"value":"sp5mcwxg7udgx-ada.mail@example.com","type":"work","primary":true}],"phoneNumbers":[]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/71b6b8bb-de62-41a7-a802-fd9015b57a0b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"71b6b8bb-de62-41a7-a802-fd9015b57a0b","externalId":"sp5mcwxg7udgx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.870Z","lastModified":"2026-12-24T20:43:34.870Z","location":"http://127.0.0.1:37625/scim/v2/Users/71b6b8bb-de62-41a7-a802-fd9015b57a0b"},"userName":"sp5mcwxg7udgx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxg7udgx","active":true,"emails":[{"value":"sp5mcwxg7udgx-ada.mail@example.com","type":"work","primary":true}],"phoneNumbers":[]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2982152e-84a5-4195-b63d-c6108774f95d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.883Z","lastModified":"2026-12-24T20:43:34.883Z","location":"http://127.0.0.1:37625/scim/v2/Groups/2982152e-84a5-4195-b63d-c6108774f95d"},"displayName":"sp5mcwxoiusid-ops","members":[]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/2982152e-84a5-4195-b63d-c6108774f95d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2982152e-84a5-4195-b63d-c6108774f95d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.883Z","lastModified":"2026-12-24T20:43:34.883Z","location":"http://127.0.0.1:37625/scim/v2/Groups/2982152e-84a5-4195-b63d-c6108774f95d"},"displayName":"sp5mcwxoiusid-ops","members":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxb1e9ty","emails":[{"primary":true,"type":"work","value":"sp5mcwxb1e9ty-ada.mail@example.com"}],"externalId":"sp5mcwxb1e9ty-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb1e9ty-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d97e3af-3bd7-45a0-9a38-b4530dc2c51d","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.416Z","lastModified":"2026-12-24T20:43:32.416Z","location":"http://127.0.0.1:37625/scim/v2/Users/9d97e3af-3bd7-45a0-9a38-b4530dc2c51d"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxb1e9ty","active":true,"emails":[{"value":"sp5mcwxb1e9ty-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/9d97e3af-3bd7-45a0-9a38-b4530dc2c51d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d97e3af-3bd7-45a0-9a38-b4530dc2c51d","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.416Z","lastModified":"2026-12-24T20:43:32.416Z","location":"http://127.0.0.1:37625/scim/v2/Users/9d97e3af-3bd7-45a0-9a38-b4530dc2c51d"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxb1e9ty","active":true,"emails":[{"value":"sp5mcwxb1e9ty-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxb1e9ty","emails":[{"primary":true,"type":"work","value":"sp5mcwxb1e9ty-ben.mail@example.com"}],"externalId":"sp5mcwxb1e9ty-ben-ext","id":"9d97e3af-3bd7-45a0-9a38-b4530dc2c51d","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb1e9ty-ben@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5b975620-8fc3-457c-a2a6-7ff47032454a","externalId":"sp5mcwxb1e9ty-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.418Z","lastModified":"2026-12-24T20:43:32.418Z","location":"http://127.0.0.1:37625/scim/v2/Users/5b975620-8fc3-457c-a2a6-7ff47032454a"},"userName":"sp5mcwxb1e9ty-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxb1e9ty","active":true,"emails":[{"value":"sp5mcwxb1e9ty-ben.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/9d97e3af-3bd7-45a0-9a38-b4530dc2c51d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d97e3af-3bd7-45a0-9a38-b4530dc2c51d","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.416Z","lastModified":"2026-12-24T20:43:32.416Z","location":"http://127.0.0.1:37625/scim/v2/Users/9d97e3af-3bd7-45a0-9a38-b4530dc2c51d"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxb1e9ty","active":true,"emails":[{"value":"sp5mcwxb1e9ty-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c36367a5-0e21-41d7-abaf-dd1150ac9161","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.784Z","lastModified":"2026-12-24T20:43:34.784Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c36367a5-0e21-41d7-abaf-dd1150ac9161"},"displayName":"sp5mcwx3e0igs-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/c36367a5-0e21-41d7-abaf-dd1150ac9161
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c36367a5-0e21-41d7-abaf-dd1150ac9161","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.784Z","lastModified":"2026-12-24T20:43:34.784Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c36367a5-0e21-41d7-abaf-dd1150ac9161"},"displayName":"sp5mcwx3e0igs-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8f933901-c82d-4c1e-a6e5-e12dac4dc262","meta":{"resourceType":"Group","created":"2026-12-24T20:43:41.681Z","lastModified":"2026-12-24T20:43:41.681Z","location":"http://127.0.0.1:37625/scim/v2/Groups/8f933901-c82d-4c1e-a6e5-e12dac4dc262"},"displayName":"sp5mcwx6tctt8-new"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/8f933901-c82d-4c1e-a6e5-e12dac4dc262
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8f933901-c82d-4c1e-a6e5-e12dac4dc262","meta":{"resourceType":"Group","created":"2026-12-24T20:43:41.681Z","lastModified":"2026-12-24T20:43:41.681Z","location":"http://127.0.0.1:37625/scim/v2/Groups/8f933901-c82d-4c1e-a6e5-e12dac4dc262"},"displayName":"sp5mcwx6tctt8-new"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e437adb8-441f-483f-b6a6-588ee6531e79","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.929Z","lastModified":"2026-12-24T20:43:34.929Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e437adb8-441f-483f-b6a6-588ee6531e79"},"displayName":"sp5mcwx3cbybb-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxcwe763","emails":[{"primary":true,"type":"work","value":"sp5mcwxcwe763-ada.mail@example.com"}],"externalId":"sp5mcwxcwe763-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcwe763-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"93b4d76e-735e-40f2-8b86-0544e5d41cba","externalId":"sp5mcwxcwe763-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.404Z","lastModified":"2026-12-24T20:43:32.404Z","location":"http://127.0.0.1:37625/scim/v2/Users/93b4d76e-735e-40f2-8b86-0544e5d41cba"},"userName":"sp5mcwxcwe763-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcwe763","active":true,"emails":[{"value":"sp5mcwxcwe763-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxcwe763","emails":[{"primary":true,"type":"work","value":"sp5mcwxcwe763-ben.mail@example.com"}],"externalId":"sp5mcwxcwe763-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcwe763-ben@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c5334b0-f3b7-4a36-bd66-1adf8b73c4ec","externalId":"sp5mcwxcwe763-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.406Z","lastModified":"2026-12-24T20:43:32.406Z","location":"http://127.0.0.1:37625/scim/v2/Users/5c5334b0-f3b7-4a36-bd66-1adf8b73c4ec"},"userName":"sp5mcwxcwe763-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxcwe763","active":true,"emails":[{"value":"sp5mcwxcwe763-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxcwe763-ops","members":[{"value":"93b4d76e-735e-40f2-8b86-0544e5d41cba"},{"value":"5c5334b0-f3b7-4a36-bd66-1adf8b73c4ec"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3d23ea31-01aa-4e88-af71-5f6ffff6e2bf","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.410Z","lastModified":"2026-12-24T20:43:32.410Z","location":"http://127.0.0.1:37625/scim/v2/Groups/3d23ea31-01aa-4e88-af71-5f6ffff6e2bf"},"displayName":"sp5mcwxcwe763-ops","members":[{"value":"93b4d76e-735e-40f2-8b86-0544e5d41cba"},{"value":"5c5334b0-f3b7-4a36-bd66-1adf8b73c4ec"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/3d23ea31-01aa-4e88-af71-5f6ffff6e2bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3d23ea31-01aa-4e88-af71-5f6ffff6e2bf","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.410Z","lastModified":"2026-12-24T20:43:32.410Z","location":"http://127.0.0.1:37625/scim/v2/Groups/3d23ea31-01aa-4e88-af71-5f6ffff6e2bf"},"displayName":"sp5mcwxcwe763-ops","members":[{"value":"93b4d76e-735e-40f2-8b86-0544e5d41cba"},{"value":"5c5334b0-f3b7-4a36-bd66-1adf8b73c4ec"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ac7f1620-0f52-48bf-b7b9-a2ac0323de6c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.995Z","lastModified":"2026-12-24T20:43:29.995Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ac7f1620-0f52-48bf-b7b9-a2ac0323de6c"},"displayName":"sp5mcwxi8xvzv-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxi8xvzv","emails":[{"primary":true,"type":"work","value":"sp5mcwxi8xvzv-ada.mail@example.com"}],"externalId":"sp5mcwxi8xvzv-ada-ext","groups":[{"value":"ac7f1620-0f52-48bf-b7b9-a2ac0323de6c"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi8xvzv-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc0fe52b-4aea-4f7a-9a6d-596402874328","externalId":"sp5mcwxi8xvzv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.000Z","lastModified":"2026-12-24T20:43:30.000Z","location":"http://127.0.0.1:37625/scim/v2/Users/cc0fe52b-4aea-4f7a-9a6d-596402874328"},"userName":"sp5mcwxi8xvzv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi8xvzv","active":true,"emails":[{"value":"sp5mcwxi8xvzv-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/ac7f1620-0f52-48bf-b7b9-a2ac0323de6c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ac7f1620-0f52-48bf-b7b9-a2ac0323de6c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:29.995Z","lastModified":"2026-12-24T20:43:29.995Z","location":"http://127.0.0.1:37625/scim/v2/Groups/ac7f1620-0f52-48bf-b7b9-a2ac0323de6c"},"displayName":"sp5mcwxi8xvzv-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/cc0fe52b-4aea-4f7a-9a6d-596402874328
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc0fe52b-4aea-4f7a-9a6d-596402874328","externalId":"sp5mcwxi8xvzv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.000Z","lastModified":"2026-12-24T20:43:30.000Z","location":"http://127.0.0.1:37625/scim/v2/Users/cc0fe52b-4aea-4f7a-9a6d-596402874328"},"userName":"sp5mcwxi8xvzv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi8xvzv","active":true,"emails":[{"value":"sp5mcwxi8xvzv-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjyw146","emails":[{"primary":true,"type":"work","value":"sp5mcwxjyw146-ada.mail@example.com"}],"externalId":"sp5mcwxjyw146-ada-ext","meta":{"created":"2001-02-03T04:05:06Z","lastModified":"2001-02-03T04:05:06Z","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjyw146-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"01f0b741-9f96-43df-9528-1d66ebc9a58f","externalId":"sp5mcwxjyw146-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.247Z","lastModified":"2026-12-24T20:43:38.247Z","location":"http://127.0.0.1:37625/scim/v2/Users/01f0b741-9f96-43df-9528-1d66ebc9a58f"},"userName":"sp5mcwxjyw146-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjyw146","active":true,"emails":[{"value":"sp5mcwxjyw146-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/01f0b741-9f96-43df-9528-1d66ebc9a58f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"01f0b741-9f96-43df-9528-1d66ebc9a58f","externalId":"sp5mcwxjyw146-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.247Z","lastModified":"2026-12-24T20:43:38.247Z","location":"http://127.0.0.1:37625/scim/v2/Users/01f0b741-9f96-43df-9528-1d66ebc9a58f"},"userName":"sp5mcwxjyw146-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjyw146","active":true,"emails":[{"value":"sp5mcwxjyw146-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxp7uxx1","emails":[{"primary":true,"type":"work","value":"sp5mcwxp7uxx1-ada.mail@example.com"}],"externalId":"sp5mcwxp7uxx1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":null,"userName":"sp5mcwxp7uxx1-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc34a70b-c60f-4df8-8006-8114a739e15d","externalId":"sp5mcwxp7uxx1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.837Z","lastModified":"2026-12-24T20:43:34.837Z","location":"http://127.0.0.1:37625/scim/v2/Users/cc34a70b-c60f-4df8-8006-8114a739e15d"},"userName":"sp5mcwxp7uxx1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp7uxx1","active":true,"emails":[{"value":"sp5mcwxp7uxx1-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/cc34a70b-c60f-4df8-8006-8114a739e15d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc34a70b-c60f-4df8-8006-8114a739e15d","externalId":"sp5mcwxp7uxx1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.837Z","lastModified":"2026-12-24T20:43:34.837Z","location":"http://127.0.0.1:37625/scim/v2/Users/cc34a70b-c60f-4df8-8006-8114a739e15d"},"userName":"sp5mcwxp7uxx1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp7uxx1","active":true,"emails":[{"value":"sp5mcwxp7uxx1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbucjp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxbucjp1-ada.mail@example.com"}],"externalId":"sp5mcwxbucjp1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbucjp1-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"20757812-9bf6-4254-8688-90c688ddfab5","externalId":"sp5mcwxbucjp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.775Z","lastModified":"2026-12-24T20:43:34.775Z","location":"http://127.0.0.1:37625/scim/v2/Users/20757812-9bf6-4254-8688-90c688ddfab5"},"userName":"sp5mcwxbucjp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbucjp1","active":true,"emails":[{"value":"sp5mcwxbucjp1-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/20757812-9bf6-4254-8688-90c688ddfab5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"20757812-9bf6-4254-8688-90c688ddfab5","externalId":"sp5mcwxbucjp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.775Z","lastModified":"2026-12-24T20:43:34.775Z","location":"http://127.0.0.1:37625/scim/v2/Users/20757812-9bf6-4254-8688-90c688ddfab5"},"userName":"sp5mcwxbucjp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbucjp1","active":true,"emails":[{"value":"sp5mcwxbucjp1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwx30q6du","emails":[{"primary":true,"type":"work","value":"sp5mcwx30q6du-new.mail@example.com"}],"externalId":"sp5mcwx30q6du-new-ext","id":"2beb8af6-f0fe-4000-8000-9b537c7eddda","name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx30q6du-new@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9eb7948c-0aa4-4d6b-92b1-541b1c9381d2","externalId":"sp5mcwx30q6du-new-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.672Z","lastModified":"2026-12-24T20:43:41.672Z","location":"http://127.0.0.1:37625/scim/v2/Users/9eb7948c-0aa4-4d6b-92b1-541b1c9381d2"},"userName":"sp5mcwx30q6du-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx30q6du","active":true,"emails":[{"value":"sp5mcwx30q6du-new.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/9eb7948c-0aa4-4d6b-92b1-541b1c9381d2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9eb7948c-0aa4-4d6b-92b1-541b1c9381d2","externalId":"sp5mcwx30q6du-new-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.672Z","lastModified":"2026-12-24T20:43:41.672Z","location":"http://127.0.0.1:37625/scim/v2/Users/9eb7948c-0aa4-4d6b-92b1-541b1c9381d2"},"userName":"sp5mcwx30q6du-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx30q6du","active":true,"emails":[{"value":"sp5mcwx30q6du-new.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwx9gdmfv","emails":[{"primary":true,"type":"work","value":"sp5mcwx9gdmfv-new.mail@example.com"}],"externalId":"sp5mcwx9gdmfv-new-ext","name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9gdmfv-new@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"905a5097-c038-42aa-97bc-8d36ed8a9030","externalId":"sp5mcwx9gdmfv-new-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.925Z","lastModified":"2026-12-24T20:43:34.925Z","location":"http://127.0.0.1:37625/scim/v2/Users/905a5097-c038-42aa-97bc-8d36ed8a9030"},"userName":"sp5mcwx9gdmfv-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx9gdmfv","active":true,"emails":[{"value":"sp5mcwx9gdmfv-new.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxea9w5r","emails":[{"primary":true,"type":"work","value":"sp5mcwxea9w5r-ada.mail@example.com"}],"externalId":"sp5mcwxea9w5r-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxea9w5r-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.whole-user
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6f592332-8ffe-469b-9155-bcb749cd307b","externalId":"sp5mcwxea9w5r-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.331Z","lastModified":"2026-12-24T20:43:34.331Z","location":"http://127.0.0.1:37625/scim/v2/Users/6f592332-8ffe-469b-9155-bcb749cd307b"},"userName":"sp5mcwxea9w5r-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxea9w5r","active":true,"emails":[{"value":"sp5mcwxea9w5r-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.whole-user
    url: http://127.0.0.1:37625/scim/v2/Users/6f592332-8ffe-469b-9155-bcb749cd307b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6f592332-8ffe-469b-9155-bcb749cd307b","externalId":"sp5mcwxea9w5r-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.331Z","lastModified":"2026-12-24T20:43:34.331Z","location":"http://127.0.0.1:37625/scim/v2/Users/6f592332-8ffe-469b-9155-bcb749cd307b"},"userName":"sp5mcwxea9w5r-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxea9w5r","active":true,"emails":[{"value":"sp5mcwxea9w5r-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"Ada Quill sp5mcwxj84cbh","emails":[{"primary":true,"type":"work","value":"sp5mcwxj84cbh-ada.mail@example.com"}],"externalId":"sp5mcwxj84cbh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj84cbh-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"766093c8-54a8-4e01-b49c-3b56a3de9539","externalId":"sp5mcwxj84cbh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.819Z","lastModified":"2026-12-24T20:43:34.819Z","location":"http://127.0.0.1:37625/scim/v2/Users/766093c8-54a8-4e01-b49c-3b56a3de9539"},"userName":"sp5mcwxj84cbh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj84cbh","emails":[{"value":"sp5mcwxj84cbh-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.without-active
    url: http://127.0.0.1:37625/scim/v2/Users/766093c8-54a8-4e01-b49c-3b56a3de9539
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"766093c8-54a8-4e01-b49c-3b56a3de9539","externalId":"sp5mcwxj84cbh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.819Z","lastModified":"2026-12-24T20:43:34.819Z","location":"http://127.0.0.1:37625/scim/v2/Users/766093c8-54a8-4e01-b49c-3b56a3de9539"},"userName":"sp5mcwxj84cbh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj84cbh","emails":[{"value":"sp5mcwxj84cbh-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxj4yex5-ada.mail@example.com"}],"externalId":"sp5mcwxj4yex5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj4yex5-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7447741c-2ee3-42fc-b2c8-1829d5088691","externalId":"sp5mcwxj4yex5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.804Z","lastModified":"2026-12-24T20:43:34.804Z","location":"http://127.0.0.1:37625/scim/v2/Users/7447741c-2ee3-42fc-b2c8-1829d5088691"},"userName":"sp5mcwxj4yex5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"active":true,"emails":[{"value":"sp5mcwxj4yex5-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.without-display-name
    url: http://127.0.0.1:37625/scim/v2/Users/7447741c-2ee3-42fc-b2c8-1829d5088691
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7447741c-2ee3-42fc-b2c8-1829d5088691","externalId":"sp5mcwxj4yex5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.804Z","lastModified":"2026-12-24T20:43:34.804Z","location":"http://127.0.0.1:37625/scim/v2/Users/7447741c-2ee3-42fc-b2c8-1829d5088691"},"userName":"sp5mcwxj4yex5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"active":true,"emails":[{"value":"sp5mcwxj4yex5-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eaf57e5c-7443-4d23-9a7f-48e8d787661d","externalId":"sp5mcwxi2yrpl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.813Z","lastModified":"2026-12-24T20:43:34.813Z","location":"http://127.0.0.1:37625/scim/v2/Users/eaf57e5c-7443-4d23-9a7f-48e8d787661d"},"userName":"sp5mcwxi2yrpl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.create.without-emails
    url: http://127.0.0.1:37625/scim/v2/Users/eaf57e5c-7443-4d23-9a7f-48e8d787661d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eaf57e5c-7443-4d23-9a7f-48e8d787661d","externalId":"sp5mcwxi2yrpl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.813Z","lastModified":"2026-12-24T20:43:34.813Z","location":"http://127.0.0.1:37625/scim/v2/Users/eaf57e5c-7443-4d23-9a7f-48e8d787661d"},"userName":"sp5mcwxi2yrpl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi2yrpl","active":true}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx5v3388","emails":[{"primary":true,"type":"work","value":"sp5mcwx5v3388-ada.mail@example.com"}],"externalId":"sp5mcwx5v3388-ada-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5v3388-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"876809e2-b2d4-4b76-a8a0-3880db344c4f","externalId":"sp5mcwx5v3388-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.789Z","lastModified":"2026-12-24T20:43:34.789Z","location":"http://127.0.0.1:37625/scim/v2/Users/876809e2-b2d4-4b76-a8a0-3880db344c4f"},"userName":"sp5mcwx5v3388-ada@example.com","displayName":"Ada
      Quill sp5mcwx5v3388","active":true,"emails":[{"value":"sp5mcwx5v3388-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.create.without-name
    url: http://127.0.0.1:37625/scim/v2/Users/876809e2-b2d4-4b76-a8a0-3880db344c4f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"876809e2-b2d4-4b76-a8a0-3880db344c4f","externalId":"sp5mcwx5v3388-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.789Z","lastModified":"2026-12-24T20:43:34.789Z","location":"http://127.0.0.1:37625/scim/v2/Users/876809e2-b2d4-4b76-a8a0-3880db344c4f"},"userName":"sp5mcwx5v3388-ada@example.com","displayName":"Ada
      Quill sp5mcwx5v3388","active":true,"emails":[{"value":"sp5mcwx5v3388-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxw0qiot","emails":[{"primary":true,"type":"work","value":"sp5mcwxw0qiot-ada.mail@example.com"}],"externalId":"sp5mcwxw0qiot-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw0qiot-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6f1753b-f517-4d47-b3c1-cebe50ec0bc0","externalId":"sp5mcwxw0qiot-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.932Z","lastModified":"2026-12-24T20:43:34.932Z","location":"http://127.0.0.1:37625/scim/v2/Users/e6f1753b-f517-4d47-b3c1-cebe50ec0bc0"},"userName":"sp5mcwxw0qiot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxw0qiot","active":true,"emails":[{"value":"sp5mcwxw0qiot-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx64xr93","emails":[{"primary":true,"type":"work","value":"sp5mcwx64xr93-ada.mail@example.com"}],"externalId":"sp5mcwx64xr93-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx64xr93-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c7cf7ab-35ce-4ee2-87ea-721ef4e7dfcc","externalId":"sp5mcwx64xr93-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.952Z","lastModified":"2026-12-24T20:43:41.952Z","location":"http://127.0.0.1:37625/scim/v2/Users/3c7cf7ab-35ce-4ee2-87ea-721ef4e7dfcc"},"userName":"sp5mcwx64xr93-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx64xr93","active":true,"emails":[{"value":"sp5mcwx64xr93-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
