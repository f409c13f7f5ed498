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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8baa5048-58d2-489b-902e-4949754044c3","externalId":"sp5mcwxg2h3oc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.007Z","lastModified":"2026-12-24T22:35:19.007Z","location":"http://127.0.0.1:43367/scim/v2/Users/8baa5048-58d2-489b-902e-4949754044c3"},"userName":"sp5mcwxg2h3oc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"21563830-dd20-49b8-bd42-f8b91695a27c","externalId":"sp5mcwxg7udgx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.012Z","lastModified":"2026-12-24T22:34:55.012Z","location":"http://127.0.0.1:43367/scim/v2/Users/21563830-dd20-49b8-bd42-f8b91695a27c"},"userName":"sp5mcwxg7udgx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/21563830-dd20-49b8-bd42-f8b91695a27c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"21563830-dd20-49b8-bd42-f8b91695a27c","externalId":"sp5mcwxg7udgx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.012Z","lastModified":"2026-12-24T22:34:55.012Z","location":"http://127.0.0.1:43367/scim/v2/Users/21563830-dd20-49b8-bd42-f8b91695a27c"},"userName":"sp5mcwxg7udgx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fee94515-eb82-4e74-a8d6-35fcf5aa7bfc","meta":{"resourceType":"Group","created":"2026-12-24T22:34:55.064Z","lastModified":"2026-12-24T22:34:55.064Z","location":"http://127.0.0.1:43367/scim/v2/Groups/fee94515-eb82-4e74-a8d6-35fcf5aa7bfc"},"displayName":"sp5mcwxoiusid-ops","members":[]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/fee94515-eb82-4e74-a8d6-35fcf5aa7bfc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fee94515-eb82-4e74-a8d6-35fcf5aa7bfc","meta":{"resourceType":"Group","created":"2026-12-24T22:34:55.064Z","lastModified":"2026-12-24T22:34:55.064Z","location":"http://127.0.0.1:43367/scim/v2/Groups/fee94515-eb82-4e74-a8d6-35fcf5aa7bfc"},"displayName":"sp5mcwxoiusid-ops","members":[]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9abec7a3-e947-4532-ba36-36414b430784","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.664Z","lastModified":"2026-12-24T22:34:37.664Z","location":"http://127.0.0.1:43367/scim/v2/Users/9abec7a3-e947-4532-ba36-36414b430784"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/9abec7a3-e947-4532-ba36-36414b430784
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9abec7a3-e947-4532-ba36-36414b430784","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.664Z","lastModified":"2026-12-24T22:34:37.664Z","location":"http://127.0.0.1:43367/scim/v2/Users/9abec7a3-e947-4532-ba36-36414b430784"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxb1e9ty","emails":[{"primary":true,"type":"work","value":"sp5mcwxb1e9ty-ben.mail@example.com"}],"externalId":"sp5mcwxb1e9ty-ben-ext","id":"9abec7a3-e947-4532-ba36-36414b430784","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb1e9ty-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b729301c-7ca7-4b8c-9acd-d505d58cdafa","externalId":"sp5mcwxb1e9ty-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.693Z","lastModified":"2026-12-24T22:34:37.693Z","location":"http://127.0.0.1:43367/scim/v2/Users/b729301c-7ca7-4b8c-9acd-d505d58cdafa"},"userName":"sp5mcwxb1e9ty-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users/9abec7a3-e947-4532-ba36-36414b430784
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9abec7a3-e947-4532-ba36-36414b430784","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.664Z","lastModified":"2026-12-24T22:34:37.664Z","location":"http://127.0.0.1:43367/scim/v2/Users/9abec7a3-e947-4532-ba36-36414b430784"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"89e307a7-4948-4149-92a1-d33b03487970","meta":{"resourceType":"Group","created":"2026-12-24T22:34:54.773Z","lastModified":"2026-12-24T22:34:54.773Z","location":"http://127.0.0.1:43367/scim/v2/Groups/89e307a7-4948-4149-92a1-d33b03487970"},"displayName":"sp5mcwx3e0igs-ops"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/89e307a7-4948-4149-92a1-d33b03487970
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"89e307a7-4948-4149-92a1-d33b03487970","meta":{"resourceType":"Group","created":"2026-12-24T22:34:54.773Z","lastModified":"2026-12-24T22:34:54.773Z","location":"http://127.0.0.1:43367/scim/v2/Groups/89e307a7-4948-4149-92a1-d33b03487970"},"displayName":"sp5mcwx3e0igs-ops"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9bdefc42-623d-48f4-9eba-388302a5a246","meta":{"resourceType":"Group","created":"2026-12-24T22:35:19.071Z","lastModified":"2026-12-24T22:35:19.071Z","location":"http://127.0.0.1:43367/scim/v2/Groups/9bdefc42-623d-48f4-9eba-388302a5a246"},"displayName":"sp5mcwx6tctt8-new"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/9bdefc42-623d-48f4-9eba-388302a5a246
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9bdefc42-623d-48f4-9eba-388302a5a246","meta":{"resourceType":"Group","created":"2026-12-24T22:35:19.071Z","lastModified":"2026-12-24T22:35:19.071Z","location":"http://127.0.0.1:43367/scim/v2/Groups/9bdefc42-623d-48f4-9eba-388302a5a246"},"displayName":"sp5mcwx6tctt8-new"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a13d1462-faab-4b86-8fc2-ff156e460456","meta":{"resourceType":"Group","created":"2026-12-24T22:34:55.412Z","lastModified":"2026-12-24T22:34:55.412Z","location":"http://127.0.0.1:43367/scim/v2/Groups/a13d1462-faab-4b86-8fc2-ff156e460456"},"displayName":"sp5mcwx3cbybb-new"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1b6fb42-c170-4a6e-b10a-afd4d7550aa1","externalId":"sp5mcwxcwe763-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.481Z","lastModified":"2026-12-24T22:34:37.481Z","location":"http://127.0.0.1:43367/scim/v2/Users/c1b6fb42-c170-4a6e-b10a-afd4d7550aa1"},"userName":"sp5mcwxcwe763-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c727b15-fa3c-4984-b216-bc17ca1b0eeb","externalId":"sp5mcwxcwe763-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.504Z","lastModified":"2026-12-24T22:34:37.504Z","location":"http://127.0.0.1:43367/scim/v2/Users/2c727b15-fa3c-4984-b216-bc17ca1b0eeb"},"userName":"sp5mcwxcwe763-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwxcwe763-ops","members":[{"value":"c1b6fb42-c170-4a6e-b10a-afd4d7550aa1"},{"value":"2c727b15-fa3c-4984-b216-bc17ca1b0eeb"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4b712f50-fc36-4ae1-90a3-fa932be169d1","meta":{"resourceType":"Group","created":"2026-12-24T22:34:37.596Z","lastModified":"2026-12-24T22:34:37.596Z","location":"http://127.0.0.1:43367/scim/v2/Groups/4b712f50-fc36-4ae1-90a3-fa932be169d1"},"displayName":"sp5mcwxcwe763-ops","members":[{"value":"c1b6fb42-c170-4a6e-b10a-afd4d7550aa1"},{"value":"2c727b15-fa3c-4984-b216-bc17ca1b0eeb"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/4b712f50-fc36-4ae1-90a3-fa932be169d1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4b712f50-fc36-4ae1-90a3-fa932be169d1","meta":{"resourceType":"Group","created":"2026-12-24T22:34:37.596Z","lastModified":"2026-12-24T22:34:37.596Z","location":"http://127.0.0.1:43367/scim/v2/Groups/4b712f50-fc36-4ae1-90a3-fa932be169d1"},"displayName":"sp5mcwxcwe763-ops","members":[{"value":"c1b6fb42-c170-4a6e-b10a-afd4d7550aa1"},{"value":"2c727b15-fa3c-4984-b216-bc17ca1b0eeb"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f6ad1d11-1544-4ee4-a2fa-9f567d31dcd9","meta":{"resourceType":"Group","created":"2026-12-24T22:34:17.272Z","lastModified":"2026-12-24T22:34:17.272Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f6ad1d11-1544-4ee4-a2fa-9f567d31dcd9"},"displayName":"sp5mcwxi8xvzv-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxi8xvzv","emails":[{"primary":true,"type":"work","value":"sp5mcwxi8xvzv-ada.mail@example.com"}],"externalId":"sp5mcwxi8xvzv-ada-ext","groups":[{"value":"f6ad1d11-1544-4ee4-a2fa-9f567d31dcd9"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi8xvzv-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57a6a53a-ac86-4af1-8bee-1e14ab74de63","externalId":"sp5mcwxi8xvzv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.288Z","lastModified":"2026-12-24T22:34:17.288Z","location":"http://127.0.0.1:43367/scim/v2/Users/57a6a53a-ac86-4af1-8bee-1e14ab74de63"},"userName":"sp5mcwxi8xvzv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Groups/f6ad1d11-1544-4ee4-a2fa-9f567d31dcd9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f6ad1d11-1544-4ee4-a2fa-9f567d31dcd9","meta":{"resourceType":"Group","created":"2026-12-24T22:34:17.272Z","lastModified":"2026-12-24T22:34:17.272Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f6ad1d11-1544-4ee4-a2fa-9f567d31dcd9"},"displayName":"sp5mcwxi8xvzv-ops"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/57a6a53a-ac86-4af1-8bee-1e14ab74de63
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57a6a53a-ac86-4af1-8bee-1e14ab74de63","externalId":"sp5mcwxi8xvzv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.288Z","lastModified":"2026-12-24T22:34:17.288Z","location":"http://127.0.0.1:43367/scim/v2/Users/57a6a53a-ac86-4af1-8bee-1e14ab74de63"},"userName":"sp5mcwxi8xvzv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dd575d03-bb23-4b00-a1a0-ea37a79f0416","externalId":"sp5mcwxjyw146-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.412Z","lastModified":"2026-12-24T22:35:10.412Z","location":"http://127.0.0.1:43367/scim/v2/Users/dd575d03-bb23-4b00-a1a0-ea37a79f0416"},"userName":"sp5mcwxjyw146-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/dd575d03-bb23-4b00-a1a0-ea37a79f0416
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dd575d03-bb23-4b00-a1a0-ea37a79f0416","externalId":"sp5mcwxjyw146-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.412Z","lastModified":"2026-12-24T22:35:10.412Z","location":"http://127.0.0.1:43367/scim/v2/Users/dd575d03-bb23-4b00-a1a0-ea37a79f0416"},"userName":"sp5mcwxjyw146-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6322fc99-24a0-4029-8870-93509c50c88b","externalId":"sp5mcwxp7uxx1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.952Z","lastModified":"2026-12-24T22:34:54.952Z","location":"http://127.0.0.1:43367/scim/v2/Users/6322fc99-24a0-4029-8870-93509c50c88b"},"userName":"sp5mcwxp7uxx1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/6322fc99-24a0-4029-8870-93509c50c88b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6322fc99-24a0-4029-8870-93509c50c88b","externalId":"sp5mcwxp7uxx1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.952Z","lastModified":"2026-12-24T22:34:54.952Z","location":"http://127.0.0.1:43367/scim/v2/Users/6322fc99-24a0-4029-8870-93509c50c88b"},"userName":"sp5mcwxp7uxx1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"258d1095-4019-455b-bd01-2cdd14636f6e","externalId":"sp5mcwxbucjp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.732Z","lastModified":"2026-12-24T22:34:54.732Z","location":"http://127.0.0.1:43367/scim/v2/Users/258d1095-4019-455b-bd01-2cdd14636f6e"},"userName":"sp5mcwxbucjp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/258d1095-4019-455b-bd01-2cdd14636f6e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"258d1095-4019-455b-bd01-2cdd14636f6e","externalId":"sp5mcwxbucjp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.732Z","lastModified":"2026-12-24T22:34:54.732Z","location":"http://127.0.0.1:43367/scim/v2/Users/258d1095-4019-455b-bd01-2cdd14636f6e"},"userName":"sp5mcwxbucjp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29cf9373-1a24-429d-9464-1d11565b9c76","externalId":"sp5mcwx30q6du-new-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.050Z","lastModified":"2026-12-24T22:35:19.050Z","location":"http://127.0.0.1:43367/scim/v2/Users/29cf9373-1a24-429d-9464-1d11565b9c76"},"userName":"sp5mcwx30q6du-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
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
    url: http://127.0.0.1:43367/scim/v2/Users/29cf9373-1a24-429d-9464-1d11565b9c76
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29cf9373-1a24-429d-9464-1d11565b9c76","externalId":"sp5mcwx30q6du-new-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.050Z","lastModified":"2026-12-24T22:35:19.050Z","location":"http://127.0.0.1:43367/scim/v2/Users/29cf9373-1a24-429d-9464-1d11565b9c76"},"userName":"sp5mcwx30q6du-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"44af0eb3-639f-4b49-a8a3-5efcd8d4d29c","externalId":"sp5mcwx9gdmfv-new-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.362Z","lastModified":"2026-12-24T22:34:55.362Z","location":"http://127.0.0.1:43367/scim/v2/Users/44af0eb3-639f-4b49-a8a3-5efcd8d4d29c"},"userName":"sp5mcwx9gdmfv-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce20d621-b669-4a62-9452-16070f3fb35d","externalId":"sp5mcwxea9w5r-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.863Z","lastModified":"2026-12-24T22:34:52.863Z","location":"http://127.0.0.1:43367/scim/v2/Users/ce20d621-b669-4a62-9452-16070f3fb35d"},"userName":"sp5mcwxea9w5r-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/ce20d621-b669-4a62-9452-16070f3fb35d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce20d621-b669-4a62-9452-16070f3fb35d","externalId":"sp5mcwxea9w5r-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.863Z","lastModified":"2026-12-24T22:34:52.863Z","location":"http://127.0.0.1:43367/scim/v2/Users/ce20d621-b669-4a62-9452-16070f3fb35d"},"userName":"sp5mcwxea9w5r-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2374095-c85e-4707-8a7d-3a0320e494d3","externalId":"sp5mcwxj84cbh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.915Z","lastModified":"2026-12-24T22:34:54.915Z","location":"http://127.0.0.1:43367/scim/v2/Users/e2374095-c85e-4707-8a7d-3a0320e494d3"},"userName":"sp5mcwxj84cbh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/e2374095-c85e-4707-8a7d-3a0320e494d3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2374095-c85e-4707-8a7d-3a0320e494d3","externalId":"sp5mcwxj84cbh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.915Z","lastModified":"2026-12-24T22:34:54.915Z","location":"http://127.0.0.1:43367/scim/v2/Users/e2374095-c85e-4707-8a7d-3a0320e494d3"},"userName":"sp5mcwxj84cbh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d3b1e05a-984d-4a4b-92ce-6b1ed5c32d8e","externalId":"sp5mcwxj4yex5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.794Z","lastModified":"2026-12-24T22:34:54.794Z","location":"http://127.0.0.1:43367/scim/v2/Users/d3b1e05a-984d-4a4b-92ce-6b1ed5c32d8e"},"userName":"sp5mcwxj4yex5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"active":true,"emails":[{"value":"sp5mcwxj4yex5-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/d3b1e05a-984d-4a4b-92ce-6b1ed5c32d8e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d3b1e05a-984d-4a4b-92ce-6b1ed5c32d8e","externalId":"sp5mcwxj4yex5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.794Z","lastModified":"2026-12-24T22:34:54.794Z","location":"http://127.0.0.1:43367/scim/v2/Users/d3b1e05a-984d-4a4b-92ce-6b1ed5c32d8e"},"userName":"sp5mcwxj4yex5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"active":true,"emails":[{"value":"sp5mcwxj4yex5-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad32ff86-3d37-460b-bf27-07cd974f9cfd","externalId":"sp5mcwxi2yrpl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.834Z","lastModified":"2026-12-24T22:34:54.834Z","location":"http://127.0.0.1:43367/scim/v2/Users/ad32ff86-3d37-460b-bf27-07cd974f9cfd"},"userName":"sp5mcwxi2yrpl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/ad32ff86-3d37-460b-bf27-07cd974f9cfd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad32ff86-3d37-460b-bf27-07cd974f9cfd","externalId":"sp5mcwxi2yrpl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.834Z","lastModified":"2026-12-24T22:34:54.834Z","location":"http://127.0.0.1:43367/scim/v2/Users/ad32ff86-3d37-460b-bf27-07cd974f9cfd"},"userName":"sp5mcwxi2yrpl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8a58fd9-0e6c-4355-a24f-fe41946bd028","externalId":"sp5mcwx5v3388-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.783Z","lastModified":"2026-12-24T22:34:54.783Z","location":"http://127.0.0.1:43367/scim/v2/Users/d8a58fd9-0e6c-4355-a24f-fe41946bd028"},"userName":"sp5mcwx5v3388-ada@example.com","displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/d8a58fd9-0e6c-4355-a24f-fe41946bd028
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8a58fd9-0e6c-4355-a24f-fe41946bd028","externalId":"sp5mcwx5v3388-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.783Z","lastModified":"2026-12-24T22:34:54.783Z","location":"http://127.0.0.1:43367/scim/v2/Users/d8a58fd9-0e6c-4355-a24f-fe41946bd028"},"userName":"sp5mcwx5v3388-ada@example.com","displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5dc337fc-e400-466b-9cb6-11a1a18e3185","externalId":"sp5mcwxw0qiot-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.437Z","lastModified":"2026-12-24T22:34:55.437Z","location":"http://127.0.0.1:43367/scim/v2/Users/5dc337fc-e400-466b-9cb6-11a1a18e3185"},"userName":"sp5mcwxw0qiot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"11df7bb5-e207-491c-a388-c986f20d75d1","externalId":"sp5mcwx64xr93-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.627Z","lastModified":"2026-12-24T22:35:19.627Z","location":"http://127.0.0.1:43367/scim/v2/Users/11df7bb5-e207-491c-a388-c986f20d75d1"},"userName":"sp5mcwx64xr93-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx64xr93","active":true,"emails":[{"value":"sp5mcwx64xr93-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
