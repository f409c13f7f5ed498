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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8c6e5f0d-616d-4bf3-b66c-21c15dc756db","externalId":"sp5mcwxg2h3oc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.539Z","lastModified":"2026-12-24T19:53:03.539Z","location":"http://127.0.0.1:38545/scim/v2/Users/8c6e5f0d-616d-4bf3-b66c-21c15dc756db"},"userName":"sp5mcwxg2h3oc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4b73b69b-dc8a-4cc1-b969-676863b317c5","externalId":"sp5mcwxg7udgx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.465Z","lastModified":"2026-12-24T19:52:49.465Z","location":"http://127.0.0.1:38545/scim/v2/Users/4b73b69b-dc8a-4cc1-b969-676863b317c5"},"userName":"sp5mcwxg7udgx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/4b73b69b-dc8a-4cc1-b969-676863b317c5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4b73b69b-dc8a-4cc1-b969-676863b317c5","externalId":"sp5mcwxg7udgx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.465Z","lastModified":"2026-12-24T19:52:49.465Z","location":"http://127.0.0.1:38545/scim/v2/Users/4b73b69b-dc8a-4cc1-b969-676863b317c5"},"userName":"sp5mcwxg7udgx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dc2d3db5-88d5-4deb-9eb6-e2080375b702","meta":{"resourceType":"Group","created":"2026-12-24T19:52:49.475Z","lastModified":"2026-12-24T19:52:49.475Z","location":"http://127.0.0.1:38545/scim/v2/Groups/dc2d3db5-88d5-4deb-9eb6-e2080375b702"},"displayName":"sp5mcwxoiusid-ops","members":[]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/dc2d3db5-88d5-4deb-9eb6-e2080375b702
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dc2d3db5-88d5-4deb-9eb6-e2080375b702","meta":{"resourceType":"Group","created":"2026-12-24T19:52:49.475Z","lastModified":"2026-12-24T19:52:49.475Z","location":"http://127.0.0.1:38545/scim/v2/Groups/dc2d3db5-88d5-4deb-9eb6-e2080375b702"},"displayName":"sp5mcwxoiusid-ops","members":[]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8daa4b0c-ffcf-4a20-a900-56e11de72863","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.172Z","lastModified":"2026-12-24T19:52:43.172Z","location":"http://127.0.0.1:38545/scim/v2/Users/8daa4b0c-ffcf-4a20-a900-56e11de72863"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/8daa4b0c-ffcf-4a20-a900-56e11de72863
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8daa4b0c-ffcf-4a20-a900-56e11de72863","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.172Z","lastModified":"2026-12-24T19:52:43.172Z","location":"http://127.0.0.1:38545/scim/v2/Users/8daa4b0c-ffcf-4a20-a900-56e11de72863"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxb1e9ty","emails":[{"primary":true,"type":"work","value":"sp5mcwxb1e9ty-ben.mail@example.com"}],"externalId":"sp5mcwxb1e9ty-ben-ext","id":"8daa4b0c-ffcf-4a20-a900-56e11de72863","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb1e9ty-ben@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53d4bb34-e8d7-42ad-9570-f00627968c0d","externalId":"sp5mcwxb1e9ty-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.210Z","lastModified":"2026-12-24T19:52:43.210Z","location":"http://127.0.0.1:38545/scim/v2/Users/53d4bb34-e8d7-42ad-9570-f00627968c0d"},"userName":"sp5mcwxb1e9ty-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users/8daa4b0c-ffcf-4a20-a900-56e11de72863
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8daa4b0c-ffcf-4a20-a900-56e11de72863","externalId":"sp5mcwxb1e9ty-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.172Z","lastModified":"2026-12-24T19:52:43.172Z","location":"http://127.0.0.1:38545/scim/v2/Users/8daa4b0c-ffcf-4a20-a900-56e11de72863"},"userName":"sp5mcwxb1e9ty-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ca935910-c30b-48e7-964d-15bcd267f60a","meta":{"resourceType":"Group","created":"2026-12-24T19:52:49.353Z","lastModified":"2026-12-24T19:52:49.353Z","location":"http://127.0.0.1:38545/scim/v2/Groups/ca935910-c30b-48e7-964d-15bcd267f60a"},"displayName":"sp5mcwx3e0igs-ops"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/ca935910-c30b-48e7-964d-15bcd267f60a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ca935910-c30b-48e7-964d-15bcd267f60a","meta":{"resourceType":"Group","created":"2026-12-24T19:52:49.353Z","lastModified":"2026-12-24T19:52:49.353Z","location":"http://127.0.0.1:38545/scim/v2/Groups/ca935910-c30b-48e7-964d-15bcd267f60a"},"displayName":"sp5mcwx3e0igs-ops"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3a45e4b6-5433-4220-ab7e-81eabc8cc07c","meta":{"resourceType":"Group","created":"2026-12-24T19:53:03.579Z","lastModified":"2026-12-24T19:53:03.579Z","location":"http://127.0.0.1:38545/scim/v2/Groups/3a45e4b6-5433-4220-ab7e-81eabc8cc07c"},"displayName":"sp5mcwx6tctt8-new"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/3a45e4b6-5433-4220-ab7e-81eabc8cc07c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3a45e4b6-5433-4220-ab7e-81eabc8cc07c","meta":{"resourceType":"Group","created":"2026-12-24T19:53:03.579Z","lastModified":"2026-12-24T19:53:03.579Z","location":"http://127.0.0.1:38545/scim/v2/Groups/3a45e4b6-5433-4220-ab7e-81eabc8cc07c"},"displayName":"sp5mcwx6tctt8-new"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f976c7b1-a7eb-4429-8143-801eeefa21de","meta":{"resourceType":"Group","created":"2026-12-24T19:52:49.564Z","lastModified":"2026-12-24T19:52:49.564Z","location":"http://127.0.0.1:38545/scim/v2/Groups/f976c7b1-a7eb-4429-8143-801eeefa21de"},"displayName":"sp5mcwx3cbybb-new"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40dd8aad-04fe-4b0d-8b63-d1ec6b1be1b7","externalId":"sp5mcwxcwe763-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.136Z","lastModified":"2026-12-24T19:52:43.136Z","location":"http://127.0.0.1:38545/scim/v2/Users/40dd8aad-04fe-4b0d-8b63-d1ec6b1be1b7"},"userName":"sp5mcwxcwe763-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0c2493d7-8b30-4a9c-bdd8-67fd60979d35","externalId":"sp5mcwxcwe763-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.139Z","lastModified":"2026-12-24T19:52:43.139Z","location":"http://127.0.0.1:38545/scim/v2/Users/0c2493d7-8b30-4a9c-bdd8-67fd60979d35"},"userName":"sp5mcwxcwe763-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwxcwe763-ops","members":[{"value":"40dd8aad-04fe-4b0d-8b63-d1ec6b1be1b7"},{"value":"0c2493d7-8b30-4a9c-bdd8-67fd60979d35"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1037b493-09cd-4e7a-b1c8-1ffa6ac428d2","meta":{"resourceType":"Group","created":"2026-12-24T19:52:43.153Z","lastModified":"2026-12-24T19:52:43.153Z","location":"http://127.0.0.1:38545/scim/v2/Groups/1037b493-09cd-4e7a-b1c8-1ffa6ac428d2"},"displayName":"sp5mcwxcwe763-ops","members":[{"value":"40dd8aad-04fe-4b0d-8b63-d1ec6b1be1b7"},{"value":"0c2493d7-8b30-4a9c-bdd8-67fd60979d35"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/1037b493-09cd-4e7a-b1c8-1ffa6ac428d2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1037b493-09cd-4e7a-b1c8-1ffa6ac428d2","meta":{"resourceType":"Group","created":"2026-12-24T19:52:43.153Z","lastModified":"2026-12-24T19:52:43.153Z","location":"http://127.0.0.1:38545/scim/v2/Groups/1037b493-09cd-4e7a-b1c8-1ffa6ac428d2"},"displayName":"sp5mcwxcwe763-ops","members":[{"value":"40dd8aad-04fe-4b0d-8b63-d1ec6b1be1b7"},{"value":"0c2493d7-8b30-4a9c-bdd8-67fd60979d35"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f67401fe-0cfd-4e53-a943-66052f363592","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.426Z","lastModified":"2026-12-24T19:52:37.426Z","location":"http://127.0.0.1:38545/scim/v2/Groups/f67401fe-0cfd-4e53-a943-66052f363592"},"displayName":"sp5mcwxi8xvzv-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxi8xvzv","emails":[{"primary":true,"type":"work","value":"sp5mcwxi8xvzv-ada.mail@example.com"}],"externalId":"sp5mcwxi8xvzv-ada-ext","groups":[{"value":"f67401fe-0cfd-4e53-a943-66052f363592"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi8xvzv-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"76f0fe74-358b-4086-94b4-9ca1197264e9","externalId":"sp5mcwxi8xvzv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.433Z","lastModified":"2026-12-24T19:52:37.433Z","location":"http://127.0.0.1:38545/scim/v2/Users/76f0fe74-358b-4086-94b4-9ca1197264e9"},"userName":"sp5mcwxi8xvzv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Groups/f67401fe-0cfd-4e53-a943-66052f363592
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f67401fe-0cfd-4e53-a943-66052f363592","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.426Z","lastModified":"2026-12-24T19:52:37.426Z","location":"http://127.0.0.1:38545/scim/v2/Groups/f67401fe-0cfd-4e53-a943-66052f363592"},"displayName":"sp5mcwxi8xvzv-ops"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/76f0fe74-358b-4086-94b4-9ca1197264e9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"76f0fe74-358b-4086-94b4-9ca1197264e9","externalId":"sp5mcwxi8xvzv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.433Z","lastModified":"2026-12-24T19:52:37.433Z","location":"http://127.0.0.1:38545/scim/v2/Users/76f0fe74-358b-4086-94b4-9ca1197264e9"},"userName":"sp5mcwxi8xvzv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37924357-eb10-4d63-9fcb-a531616f2ca8","externalId":"sp5mcwxjyw146-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.573Z","lastModified":"2026-12-24T19:52:56.573Z","location":"http://127.0.0.1:38545/scim/v2/Users/37924357-eb10-4d63-9fcb-a531616f2ca8"},"userName":"sp5mcwxjyw146-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/37924357-eb10-4d63-9fcb-a531616f2ca8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37924357-eb10-4d63-9fcb-a531616f2ca8","externalId":"sp5mcwxjyw146-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.573Z","lastModified":"2026-12-24T19:52:56.573Z","location":"http://127.0.0.1:38545/scim/v2/Users/37924357-eb10-4d63-9fcb-a531616f2ca8"},"userName":"sp5mcwxjyw146-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f6ef491f-5a6b-4c9a-a099-3a2485d629c4","externalId":"sp5mcwxp7uxx1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.455Z","lastModified":"2026-12-24T19:52:49.455Z","location":"http://127.0.0.1:38545/scim/v2/Users/f6ef491f-5a6b-4c9a-a099-3a2485d629c4"},"userName":"sp5mcwxp7uxx1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/f6ef491f-5a6b-4c9a-a099-3a2485d629c4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f6ef491f-5a6b-4c9a-a099-3a2485d629c4","externalId":"sp5mcwxp7uxx1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.455Z","lastModified":"2026-12-24T19:52:49.455Z","location":"http://127.0.0.1:38545/scim/v2/Users/f6ef491f-5a6b-4c9a-a099-3a2485d629c4"},"userName":"sp5mcwxp7uxx1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1c258467-1321-46d2-a509-fd92ed671141","externalId":"sp5mcwxbucjp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.334Z","lastModified":"2026-12-24T19:52:49.334Z","location":"http://127.0.0.1:38545/scim/v2/Users/1c258467-1321-46d2-a509-fd92ed671141"},"userName":"sp5mcwxbucjp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/1c258467-1321-46d2-a509-fd92ed671141
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1c258467-1321-46d2-a509-fd92ed671141","externalId":"sp5mcwxbucjp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.334Z","lastModified":"2026-12-24T19:52:49.334Z","location":"http://127.0.0.1:38545/scim/v2/Users/1c258467-1321-46d2-a509-fd92ed671141"},"userName":"sp5mcwxbucjp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c0b30698-945d-4b31-9b98-4aaaafadcb9e","externalId":"sp5mcwx30q6du-new-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.561Z","lastModified":"2026-12-24T19:53:03.561Z","location":"http://127.0.0.1:38545/scim/v2/Users/c0b30698-945d-4b31-9b98-4aaaafadcb9e"},"userName":"sp5mcwx30q6du-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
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
    url: http://127.0.0.1:38545/scim/v2/Users/c0b30698-945d-4b31-9b98-4aaaafadcb9e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c0b30698-945d-4b31-9b98-4aaaafadcb9e","externalId":"sp5mcwx30q6du-new-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.561Z","lastModified":"2026-12-24T19:53:03.561Z","location":"http://127.0.0.1:38545/scim/v2/Users/c0b30698-945d-4b31-9b98-4aaaafadcb9e"},"userName":"sp5mcwx30q6du-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"70aa64f8-c492-42ce-923a-85ce2c3709a0","externalId":"sp5mcwx9gdmfv-new-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.552Z","lastModified":"2026-12-24T19:52:49.552Z","location":"http://127.0.0.1:38545/scim/v2/Users/70aa64f8-c492-42ce-923a-85ce2c3709a0"},"userName":"sp5mcwx9gdmfv-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2778a8a2-3bf0-46c0-a471-7bfbf7a0a768","externalId":"sp5mcwxea9w5r-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.318Z","lastModified":"2026-12-24T19:52:48.318Z","location":"http://127.0.0.1:38545/scim/v2/Users/2778a8a2-3bf0-46c0-a471-7bfbf7a0a768"},"userName":"sp5mcwxea9w5r-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/2778a8a2-3bf0-46c0-a471-7bfbf7a0a768
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2778a8a2-3bf0-46c0-a471-7bfbf7a0a768","externalId":"sp5mcwxea9w5r-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.318Z","lastModified":"2026-12-24T19:52:48.318Z","location":"http://127.0.0.1:38545/scim/v2/Users/2778a8a2-3bf0-46c0-a471-7bfbf7a0a768"},"userName":"sp5mcwxea9w5r-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a978e5d0-dfe7-44fe-996a-450673321299","externalId":"sp5mcwxj84cbh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.445Z","lastModified":"2026-12-24T19:52:49.445Z","location":"http://127.0.0.1:38545/scim/v2/Users/a978e5d0-dfe7-44fe-996a-450673321299"},"userName":"sp5mcwxj84cbh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/a978e5d0-dfe7-44fe-996a-450673321299
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a978e5d0-dfe7-44fe-996a-450673321299","externalId":"sp5mcwxj84cbh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.445Z","lastModified":"2026-12-24T19:52:49.445Z","location":"http://127.0.0.1:38545/scim/v2/Users/a978e5d0-dfe7-44fe-996a-450673321299"},"userName":"sp5mcwxj84cbh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9dcaaf7b-6c4e-49aa-bc40-77043ce6de76","externalId":"sp5mcwxj4yex5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.385Z","lastModified":"2026-12-24T19:52:49.385Z","location":"http://127.0.0.1:38545/scim/v2/Users/9dcaaf7b-6c4e-49aa-bc40-77043ce6de76"},"userName":"sp5mcwxj4yex5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"active":true,"emails":[{"value":"sp5mcwxj4yex5-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/9dcaaf7b-6c4e-49aa-bc40-77043ce6de76
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9dcaaf7b-6c4e-49aa-bc40-77043ce6de76","externalId":"sp5mcwxj4yex5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.385Z","lastModified":"2026-12-24T19:52:49.385Z","location":"http://127.0.0.1:38545/scim/v2/Users/9dcaaf7b-6c4e-49aa-bc40-77043ce6de76"},"userName":"sp5mcwxj4yex5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"active":true,"emails":[{"value":"sp5mcwxj4yex5-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb0f5987-7899-4548-89ba-b23667e15fec","externalId":"sp5mcwxi2yrpl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.425Z","lastModified":"2026-12-24T19:52:49.425Z","location":"http://127.0.0.1:38545/scim/v2/Users/bb0f5987-7899-4548-89ba-b23667e15fec"},"userName":"sp5mcwxi2yrpl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/bb0f5987-7899-4548-89ba-b23667e15fec
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb0f5987-7899-4548-89ba-b23667e15fec","externalId":"sp5mcwxi2yrpl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.425Z","lastModified":"2026-12-24T19:52:49.425Z","location":"http://127.0.0.1:38545/scim/v2/Users/bb0f5987-7899-4548-89ba-b23667e15fec"},"userName":"sp5mcwxi2yrpl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c1f7e0a-6594-49d7-81f3-c84e69f1f09a","externalId":"sp5mcwx5v3388-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.366Z","lastModified":"2026-12-24T19:52:49.366Z","location":"http://127.0.0.1:38545/scim/v2/Users/2c1f7e0a-6594-49d7-81f3-c84e69f1f09a"},"userName":"sp5mcwx5v3388-ada@example.com","displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/2c1f7e0a-6594-49d7-81f3-c84e69f1f09a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c1f7e0a-6594-49d7-81f3-c84e69f1f09a","externalId":"sp5mcwx5v3388-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.366Z","lastModified":"2026-12-24T19:52:49.366Z","location":"http://127.0.0.1:38545/scim/v2/Users/2c1f7e0a-6594-49d7-81f3-c84e69f1f09a"},"userName":"sp5mcwx5v3388-ada@example.com","displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fc3e6166-9e99-45dd-a358-d5751c598796","externalId":"sp5mcwxw0qiot-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.573Z","lastModified":"2026-12-24T19:52:49.573Z","location":"http://127.0.0.1:38545/scim/v2/Users/fc3e6166-9e99-45dd-a358-d5751c598796"},"userName":"sp5mcwxw0qiot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f10b6b55-36d1-41ee-8ae1-02536a1d7785","externalId":"sp5mcwx64xr93-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:04.005Z","lastModified":"2026-12-24T19:53:04.005Z","location":"http://127.0.0.1:38545/scim/v2/Users/f10b6b55-36d1-41ee-8ae1-02536a1d7785"},"userName":"sp5mcwx64xr93-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx64xr93","active":true,"emails":[{"value":"sp5mcwx64xr93-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
