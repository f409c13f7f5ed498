---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnos59o","emails":[{"primary":true,"type":"work","value":"sp5mcwxnos59o-ada.mail@example.com"}],"externalId":"sp5mcwxnos59o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnos59o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"290cf355-4a0a-4755-be37-e18a5d597909","externalId":"sp5mcwxnos59o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.848Z","lastModified":"2026-12-24T19:52:47.848Z","location":"http://127.0.0.1:38545/scim/v2/Users/290cf355-4a0a-4755-be37-e18a5d597909"},"userName":"sp5mcwxnos59o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnos59o","active":true,"emails":[{"value":"sp5mcwxnos59o-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxnos59o","emails":[{"primary":true,"type":"work","value":"sp5mcwxnos59o-ben.mail@example.com"}],"externalId":"sp5mcwxnos59o-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnos59o-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f4330dc-47b6-4979-a70e-0acd98842e60","externalId":"sp5mcwxnos59o-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.864Z","lastModified":"2026-12-24T19:52:47.864Z","location":"http://127.0.0.1:38545/scim/v2/Users/3f4330dc-47b6-4979-a70e-0acd98842e60"},"userName":"sp5mcwxnos59o-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxnos59o","active":true,"emails":[{"value":"sp5mcwxnos59o-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxnos59o-ops","members":[{"value":"290cf355-4a0a-4755-be37-e18a5d597909"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"74a945c0-3e38-4fab-b0c7-279780af1404","meta":{"resourceType":"Group","created":"2026-12-24T19:52:47.893Z","lastModified":"2026-12-24T19:52:47.893Z","location":"http://127.0.0.1:38545/scim/v2/Groups/74a945c0-3e38-4fab-b0c7-279780af1404"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"290cf355-4a0a-4755-be37-e18a5d597909"}]}'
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
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:38545/scim/v2/Groups/74a945c0-3e38-4fab-b0c7-279780af1404
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"74a945c0-3e38-4fab-b0c7-279780af1404","meta":{"resourceType":"Group","created":"2026-12-24T19:52:47.893Z","lastModified":"2026-12-24T19:52:47.893Z","location":"http://127.0.0.1:38545/scim/v2/Groups/74a945c0-3e38-4fab-b0c7-279780af1404"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"290cf355-4a0a-4755-be37-e18a5d597909"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"290cf355-4a0a-4755-be37-e18a5d597909"},{"value":"3f4330dc-47b6-4979-a70e-0acd98842e60"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:38545/scim/v2/Groups/74a945c0-3e38-4fab-b0c7-279780af1404
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"74a945c0-3e38-4fab-b0c7-279780af1404","meta":{"resourceType":"Group","created":"2026-12-24T19:52:47.893Z","lastModified":"2026-12-24T19:52:47.916Z","location":"http://127.0.0.1:38545/scim/v2/Groups/74a945c0-3e38-4fab-b0c7-279780af1404"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"290cf355-4a0a-4755-be37-e18a5d597909"},{"value":"290cf355-4a0a-4755-be37-e18a5d597909"},{"value":"3f4330dc-47b6-4979-a70e-0acd98842e60"}]}'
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
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:38545/scim/v2/Groups/74a945c0-3e38-4fab-b0c7-279780af1404
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"74a945c0-3e38-4fab-b0c7-279780af1404","meta":{"resourceType":"Group","created":"2026-12-24T19:52:47.893Z","lastModified":"2026-12-24T19:52:47.916Z","location":"http://127.0.0.1:38545/scim/v2/Groups/74a945c0-3e38-4fab-b0c7-279780af1404"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"290cf355-4a0a-4755-be37-e18a5d597909"},{"value":"290cf355-4a0a-4755-be37-e18a5d597909"},{"value":"3f4330dc-47b6-4979-a70e-0acd98842e60"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4tpqy8","emails":[{"primary":true,"type":"work","value":"sp5mcwx4tpqy8-ada.mail@example.com"}],"externalId":"sp5mcwx4tpqy8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4tpqy8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fd73b4e4-9ad7-48ac-8499-c0baaa8df90e","externalId":"sp5mcwx4tpqy8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.792Z","lastModified":"2026-12-24T19:52:51.792Z","location":"http://127.0.0.1:38545/scim/v2/Users/fd73b4e4-9ad7-48ac-8499-c0baaa8df90e"},"userName":"sp5mcwx4tpqy8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4tpqy8","active":true,"emails":[{"value":"sp5mcwx4tpqy8-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"fd73b4e4-9ad7-48ac-8499-c0baaa8df90e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fbe2ca83-a748-4904-af9a-c60a8472fe81","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.808Z","lastModified":"2026-12-24T19:52:51.808Z","location":"http://127.0.0.1:38545/scim/v2/Groups/fbe2ca83-a748-4904-af9a-c60a8472fe81"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"fd73b4e4-9ad7-48ac-8499-c0baaa8df90e"}]}'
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
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:38545/scim/v2/Groups/fbe2ca83-a748-4904-af9a-c60a8472fe81
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fbe2ca83-a748-4904-af9a-c60a8472fe81","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.808Z","lastModified":"2026-12-24T19:52:51.808Z","location":"http://127.0.0.1:38545/scim/v2/Groups/fbe2ca83-a748-4904-af9a-c60a8472fe81"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"fd73b4e4-9ad7-48ac-8499-c0baaa8df90e"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"fd73b4e4-9ad7-48ac-8499-c0baaa8df90e"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:38545/scim/v2/Groups/fbe2ca83-a748-4904-af9a-c60a8472fe81
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fbe2ca83-a748-4904-af9a-c60a8472fe81","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.808Z","lastModified":"2026-12-24T19:52:51.871Z","location":"http://127.0.0.1:38545/scim/v2/Groups/fbe2ca83-a748-4904-af9a-c60a8472fe81"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"fd73b4e4-9ad7-48ac-8499-c0baaa8df90e"},{"value":"fd73b4e4-9ad7-48ac-8499-c0baaa8df90e"}]}'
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
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:38545/scim/v2/Groups/fbe2ca83-a748-4904-af9a-c60a8472fe81
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fbe2ca83-a748-4904-af9a-c60a8472fe81","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.808Z","lastModified":"2026-12-24T19:52:51.871Z","location":"http://127.0.0.1:38545/scim/v2/Groups/fbe2ca83-a748-4904-af9a-c60a8472fe81"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"fd73b4e4-9ad7-48ac-8499-c0baaa8df90e"},{"value":"fd73b4e4-9ad7-48ac-8499-c0baaa8df90e"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaogixy","emails":[{"primary":true,"type":"work","value":"sp5mcwxaogixy-ada.mail@example.com"}],"externalId":"sp5mcwxaogixy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaogixy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-members
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f2fffae1-1916-4fe3-9130-707207ccfe31","externalId":"sp5mcwxaogixy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.881Z","lastModified":"2026-12-24T19:52:41.881Z","location":"http://127.0.0.1:38545/scim/v2/Users/f2fffae1-1916-4fe3-9130-707207ccfe31"},"userName":"sp5mcwxaogixy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaogixy","active":true,"emails":[{"value":"sp5mcwxaogixy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxaogixy","emails":[{"primary":true,"type":"work","value":"sp5mcwxaogixy-ben.mail@example.com"}],"externalId":"sp5mcwxaogixy-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaogixy-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-members
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0f809efa-0d0c-4a95-8ec7-523eb03ab894","externalId":"sp5mcwxaogixy-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.892Z","lastModified":"2026-12-24T19:52:41.892Z","location":"http://127.0.0.1:38545/scim/v2/Users/0f809efa-0d0c-4a95-8ec7-523eb03ab894"},"userName":"sp5mcwxaogixy-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxaogixy","active":true,"emails":[{"value":"sp5mcwxaogixy-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxaogixy-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-members
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bb7c73cb-7e61-445e-a8d1-0800d768bf34","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.898Z","lastModified":"2026-12-24T19:52:41.898Z","location":"http://127.0.0.1:38545/scim/v2/Groups/bb7c73cb-7e61-445e-a8d1-0800d768bf34"},"displayName":"sp5mcwxaogixy-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"$ref":"http://127.0.0.1:38545/scim/v2/Users/f2fffae1-1916-4fe3-9130-707207ccfe31","value":"f2fffae1-1916-4fe3-9130-707207ccfe31"},{"value":"0f809efa-0d0c-4a95-8ec7-523eb03ab894"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-members
    url: http://127.0.0.1:38545/scim/v2/Groups/bb7c73cb-7e61-445e-a8d1-0800d768bf34
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bb7c73cb-7e61-445e-a8d1-0800d768bf34","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.898Z","lastModified":"2026-12-24T19:52:41.912Z","location":"http://127.0.0.1:38545/scim/v2/Groups/bb7c73cb-7e61-445e-a8d1-0800d768bf34"},"displayName":"sp5mcwxaogixy-ops","members":[{"value":"f2fffae1-1916-4fe3-9130-707207ccfe31","$ref":"http://127.0.0.1:38545/scim/v2/Users/f2fffae1-1916-4fe3-9130-707207ccfe31"},{"value":"0f809efa-0d0c-4a95-8ec7-523eb03ab894"}]}'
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
      - rfc.patch.add-first-members
    url: http://127.0.0.1:38545/scim/v2/Groups/bb7c73cb-7e61-445e-a8d1-0800d768bf34
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bb7c73cb-7e61-445e-a8d1-0800d768bf34","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.898Z","lastModified":"2026-12-24T19:52:41.912Z","location":"http://127.0.0.1:38545/scim/v2/Groups/bb7c73cb-7e61-445e-a8d1-0800d768bf34"},"displayName":"sp5mcwxaogixy-ops","members":[{"value":"f2fffae1-1916-4fe3-9130-707207ccfe31","$ref":"http://127.0.0.1:38545/scim/v2/Users/f2fffae1-1916-4fe3-9130-707207ccfe31"},{"value":"0f809efa-0d0c-4a95-8ec7-523eb03ab894"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjdlu5i","emails":[{"primary":true,"type":"work","value":"sp5mcwxjdlu5i-ada.mail@example.com"}],"externalId":"sp5mcwxjdlu5i-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjdlu5i-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1d52da93-7bf6-4cda-ba08-349c5b6a6409","externalId":"sp5mcwxjdlu5i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.857Z","lastModified":"2026-12-24T19:52:41.857Z","location":"http://127.0.0.1:38545/scim/v2/Users/1d52da93-7bf6-4cda-ba08-349c5b6a6409"},"userName":"sp5mcwxjdlu5i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjdlu5i","active":true,"emails":[{"value":"sp5mcwxjdlu5i-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxjdlu5i","emails":[{"primary":true,"type":"work","value":"sp5mcwxjdlu5i-ben.mail@example.com"}],"externalId":"sp5mcwxjdlu5i-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjdlu5i-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"94274821-8ccc-4ce2-9dd6-c9a084c2ddcf","externalId":"sp5mcwxjdlu5i-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.859Z","lastModified":"2026-12-24T19:52:41.859Z","location":"http://127.0.0.1:38545/scim/v2/Users/94274821-8ccc-4ce2-9dd6-c9a084c2ddcf"},"userName":"sp5mcwxjdlu5i-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxjdlu5i","active":true,"emails":[{"value":"sp5mcwxjdlu5i-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"1d52da93-7bf6-4cda-ba08-349c5b6a6409"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8c3ba4cc-7f2d-427a-9cb3-541ac094d212","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.865Z","lastModified":"2026-12-24T19:52:41.865Z","location":"http://127.0.0.1:38545/scim/v2/Groups/8c3ba4cc-7f2d-427a-9cb3-541ac094d212"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"1d52da93-7bf6-4cda-ba08-349c5b6a6409"}]}'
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
      - rfc.patch.add-member
    url: http://127.0.0.1:38545/scim/v2/Groups/8c3ba4cc-7f2d-427a-9cb3-541ac094d212
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8c3ba4cc-7f2d-427a-9cb3-541ac094d212","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.865Z","lastModified":"2026-12-24T19:52:41.865Z","location":"http://127.0.0.1:38545/scim/v2/Groups/8c3ba4cc-7f2d-427a-9cb3-541ac094d212"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"1d52da93-7bf6-4cda-ba08-349c5b6a6409"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"94274821-8ccc-4ce2-9dd6-c9a084c2ddcf"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member
    url: http://127.0.0.1:38545/scim/v2/Groups/8c3ba4cc-7f2d-427a-9cb3-541ac094d212
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8c3ba4cc-7f2d-427a-9cb3-541ac094d212","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.865Z","lastModified":"2026-12-24T19:52:41.872Z","location":"http://127.0.0.1:38545/scim/v2/Groups/8c3ba4cc-7f2d-427a-9cb3-541ac094d212"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"1d52da93-7bf6-4cda-ba08-349c5b6a6409"},{"value":"94274821-8ccc-4ce2-9dd6-c9a084c2ddcf"}]}'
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
      - rfc.patch.add-member
    url: http://127.0.0.1:38545/scim/v2/Groups/8c3ba4cc-7f2d-427a-9cb3-541ac094d212
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8c3ba4cc-7f2d-427a-9cb3-541ac094d212","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.865Z","lastModified":"2026-12-24T19:52:41.872Z","location":"http://127.0.0.1:38545/scim/v2/Groups/8c3ba4cc-7f2d-427a-9cb3-541ac094d212"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"1d52da93-7bf6-4cda-ba08-349c5b6a6409"},{"value":"94274821-8ccc-4ce2-9dd6-c9a084c2ddcf"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd1 Quill sp5mcwx5ttu81","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ttu81-crowd1.mail@example.com"}],"externalId":"sp5mcwx5ttu81-crowd1-ext","name":{"familyName":"Quill","givenName":"Crowd1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ttu81-crowd1@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1ad6f703-20d0-499a-a9b9-3846d55e144e","externalId":"sp5mcwx5ttu81-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.973Z","lastModified":"2026-12-24T19:52:40.973Z","location":"http://127.0.0.1:38545/scim/v2/Users/1ad6f703-20d0-499a-a9b9-3846d55e144e"},"userName":"sp5mcwx5ttu81-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd1.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd2 Quill sp5mcwx5ttu81","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ttu81-crowd2.mail@example.com"}],"externalId":"sp5mcwx5ttu81-crowd2-ext","name":{"familyName":"Quill","givenName":"Crowd2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ttu81-crowd2@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ebf5ab6f-dc6d-473a-b5cb-dc6ee2dc9f83","externalId":"sp5mcwx5ttu81-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.980Z","lastModified":"2026-12-24T19:52:40.980Z","location":"http://127.0.0.1:38545/scim/v2/Users/ebf5ab6f-dc6d-473a-b5cb-dc6ee2dc9f83"},"userName":"sp5mcwx5ttu81-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd2.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd3 Quill sp5mcwx5ttu81","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ttu81-crowd3.mail@example.com"}],"externalId":"sp5mcwx5ttu81-crowd3-ext","name":{"familyName":"Quill","givenName":"Crowd3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ttu81-crowd3@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4fffd6a7-dcc4-49fe-9dd4-06d956bd515c","externalId":"sp5mcwx5ttu81-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.993Z","lastModified":"2026-12-24T19:52:40.993Z","location":"http://127.0.0.1:38545/scim/v2/Users/4fffd6a7-dcc4-49fe-9dd4-06d956bd515c"},"userName":"sp5mcwx5ttu81-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd3.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5ttu81-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b9b33299-324f-489c-8ad3-4623fd7bcdda","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.007Z","lastModified":"2026-12-24T19:52:41.007Z","location":"http://127.0.0.1:38545/scim/v2/Groups/b9b33299-324f-489c-8ad3-4623fd7bcdda"},"displayName":"sp5mcwx5ttu81-ops"}'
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
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38545/scim/v2/Groups/b9b33299-324f-489c-8ad3-4623fd7bcdda
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b9b33299-324f-489c-8ad3-4623fd7bcdda","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.007Z","lastModified":"2026-12-24T19:52:41.007Z","location":"http://127.0.0.1:38545/scim/v2/Groups/b9b33299-324f-489c-8ad3-4623fd7bcdda"},"displayName":"sp5mcwx5ttu81-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"4fffd6a7-dcc4-49fe-9dd4-06d956bd515c"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38545/scim/v2/Groups/b9b33299-324f-489c-8ad3-4623fd7bcdda
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b9b33299-324f-489c-8ad3-4623fd7bcdda","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.007Z","lastModified":"2026-12-24T19:52:41.019Z","location":"http://127.0.0.1:38545/scim/v2/Groups/b9b33299-324f-489c-8ad3-4623fd7bcdda"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"4fffd6a7-dcc4-49fe-9dd4-06d956bd515c"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"1ad6f703-20d0-499a-a9b9-3846d55e144e"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38545/scim/v2/Groups/b9b33299-324f-489c-8ad3-4623fd7bcdda
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b9b33299-324f-489c-8ad3-4623fd7bcdda","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.007Z","lastModified":"2026-12-24T19:52:41.024Z","location":"http://127.0.0.1:38545/scim/v2/Groups/b9b33299-324f-489c-8ad3-4623fd7bcdda"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"4fffd6a7-dcc4-49fe-9dd4-06d956bd515c"},{"value":"1ad6f703-20d0-499a-a9b9-3846d55e144e"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"ebf5ab6f-dc6d-473a-b5cb-dc6ee2dc9f83"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38545/scim/v2/Groups/b9b33299-324f-489c-8ad3-4623fd7bcdda
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b9b33299-324f-489c-8ad3-4623fd7bcdda","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.007Z","lastModified":"2026-12-24T19:52:41.032Z","location":"http://127.0.0.1:38545/scim/v2/Groups/b9b33299-324f-489c-8ad3-4623fd7bcdda"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"4fffd6a7-dcc4-49fe-9dd4-06d956bd515c"},{"value":"1ad6f703-20d0-499a-a9b9-3846d55e144e"},{"value":"ebf5ab6f-dc6d-473a-b5cb-dc6ee2dc9f83"}]}'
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
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38545/scim/v2/Groups/b9b33299-324f-489c-8ad3-4623fd7bcdda
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b9b33299-324f-489c-8ad3-4623fd7bcdda","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.007Z","lastModified":"2026-12-24T19:52:41.032Z","location":"http://127.0.0.1:38545/scim/v2/Groups/b9b33299-324f-489c-8ad3-4623fd7bcdda"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"4fffd6a7-dcc4-49fe-9dd4-06d956bd515c"},{"value":"1ad6f703-20d0-499a-a9b9-3846d55e144e"},{"value":"ebf5ab6f-dc6d-473a-b5cb-dc6ee2dc9f83"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9aezp5","emails":[{"primary":true,"type":"work","value":"sp5mcwx9aezp5-ada.mail@example.com"}],"externalId":"sp5mcwx9aezp5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9aezp5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"de6a4078-d3c7-4d0c-9858-11a6045b83b3","externalId":"sp5mcwx9aezp5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.294Z","lastModified":"2026-12-24T19:52:36.294Z","location":"http://127.0.0.1:38545/scim/v2/Users/de6a4078-d3c7-4d0c-9858-11a6045b83b3"},"userName":"sp5mcwx9aezp5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9aezp5","active":true,"emails":[{"value":"sp5mcwx9aezp5-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx9aezp5","emails":[{"primary":true,"type":"work","value":"sp5mcwx9aezp5-ben.mail@example.com"}],"externalId":"sp5mcwx9aezp5-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9aezp5-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0fc64573-06e9-4c92-8b4c-00f61553d354","externalId":"sp5mcwx9aezp5-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.299Z","lastModified":"2026-12-24T19:52:36.299Z","location":"http://127.0.0.1:38545/scim/v2/Users/0fc64573-06e9-4c92-8b4c-00f61553d354"},"userName":"sp5mcwx9aezp5-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx9aezp5","active":true,"emails":[{"value":"sp5mcwx9aezp5-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9aezp5-ops","members":[{"value":"de6a4078-d3c7-4d0c-9858-11a6045b83b3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7811a3e7-ad38-44c7-a507-628ccd979bf5","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.328Z","lastModified":"2026-12-24T19:52:36.328Z","location":"http://127.0.0.1:38545/scim/v2/Groups/7811a3e7-ad38-44c7-a507-628ccd979bf5"},"displayName":"sp5mcwx9aezp5-ops","members":[{"value":"de6a4078-d3c7-4d0c-9858-11a6045b83b3"}]}'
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
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:38545/scim/v2/Groups/7811a3e7-ad38-44c7-a507-628ccd979bf5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7811a3e7-ad38-44c7-a507-628ccd979bf5","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.328Z","lastModified":"2026-12-24T19:52:36.328Z","location":"http://127.0.0.1:38545/scim/v2/Groups/7811a3e7-ad38-44c7-a507-628ccd979bf5"},"displayName":"sp5mcwx9aezp5-ops","members":[{"value":"de6a4078-d3c7-4d0c-9858-11a6045b83b3"}]}'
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
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:38545/scim/v2/Users/de6a4078-d3c7-4d0c-9858-11a6045b83b3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"de6a4078-d3c7-4d0c-9858-11a6045b83b3","externalId":"sp5mcwx9aezp5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.294Z","lastModified":"2026-12-24T19:52:36.294Z","location":"http://127.0.0.1:38545/scim/v2/Users/de6a4078-d3c7-4d0c-9858-11a6045b83b3"},"userName":"sp5mcwx9aezp5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9aezp5","active":true,"emails":[{"value":"sp5mcwx9aezp5-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxebomw0","emails":[{"primary":true,"type":"work","value":"sp5mcwxebomw0-ada.mail@example.com"}],"externalId":"sp5mcwxebomw0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxebomw0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f2a6675-82ad-4c6b-b211-4dab060d3f1b","externalId":"sp5mcwxebomw0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.573Z","lastModified":"2026-12-24T19:53:01.573Z","location":"http://127.0.0.1:38545/scim/v2/Users/4f2a6675-82ad-4c6b-b211-4dab060d3f1b"},"userName":"sp5mcwxebomw0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxebomw0","active":true,"emails":[{"value":"sp5mcwxebomw0-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxebomw0","emails":[{"primary":true,"type":"work","value":"sp5mcwxebomw0-ben.mail@example.com"}],"externalId":"sp5mcwxebomw0-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxebomw0-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8f199877-0697-4036-99d6-926e1f1e4d38","externalId":"sp5mcwxebomw0-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.581Z","lastModified":"2026-12-24T19:53:01.581Z","location":"http://127.0.0.1:38545/scim/v2/Users/8f199877-0697-4036-99d6-926e1f1e4d38"},"userName":"sp5mcwxebomw0-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxebomw0","active":true,"emails":[{"value":"sp5mcwxebomw0-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxebomw0-ops","members":[{"value":"4f2a6675-82ad-4c6b-b211-4dab060d3f1b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7eafefe8-3726-49af-9791-1254a453efcd","meta":{"resourceType":"Group","created":"2026-12-24T19:53:01.592Z","lastModified":"2026-12-24T19:53:01.592Z","location":"http://127.0.0.1:38545/scim/v2/Groups/7eafefe8-3726-49af-9791-1254a453efcd"},"displayName":"sp5mcwxebomw0-ops","members":[{"value":"4f2a6675-82ad-4c6b-b211-4dab060d3f1b"}]}'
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
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:38545/scim/v2/Groups/7eafefe8-3726-49af-9791-1254a453efcd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7eafefe8-3726-49af-9791-1254a453efcd","meta":{"resourceType":"Group","created":"2026-12-24T19:53:01.592Z","lastModified":"2026-12-24T19:53:01.592Z","location":"http://127.0.0.1:38545/scim/v2/Groups/7eafefe8-3726-49af-9791-1254a453efcd"},"displayName":"sp5mcwxebomw0-ops","members":[{"value":"4f2a6675-82ad-4c6b-b211-4dab060d3f1b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"members[value
      eq \"4f2a6675-82ad-4c6b-b211-4dab060d3f1b\"].value","value":"8f199877-0697-4036-99d6-926e1f1e4d38"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:38545/scim/v2/Groups/7eafefe8-3726-49af-9791-1254a453efcd
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"noTarget","detail":"Filter
      ''members[value eq \"4f2a6675-82ad-4c6b-b211-4dab060d3f1b\"].value'' does not
      match any values for ''replace'' op of operation 1 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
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
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:38545/scim/v2/Groups/7eafefe8-3726-49af-9791-1254a453efcd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7eafefe8-3726-49af-9791-1254a453efcd","meta":{"resourceType":"Group","created":"2026-12-24T19:53:01.592Z","lastModified":"2026-12-24T19:53:01.592Z","location":"http://127.0.0.1:38545/scim/v2/Groups/7eafefe8-3726-49af-9791-1254a453efcd"},"displayName":"sp5mcwxebomw0-ops","members":[{"value":"4f2a6675-82ad-4c6b-b211-4dab060d3f1b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9lgg8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx9lgg8x-ada.mail@example.com"}],"externalId":"sp5mcwx9lgg8x-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9lgg8x-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e4cbb353-a2f0-4a28-9b85-86927be5b7e3","externalId":"sp5mcwx9lgg8x-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.206Z","lastModified":"2026-12-24T19:52:36.206Z","location":"http://127.0.0.1:38545/scim/v2/Users/e4cbb353-a2f0-4a28-9b85-86927be5b7e3"},"userName":"sp5mcwx9lgg8x-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9lgg8x","active":true,"emails":[{"value":"sp5mcwx9lgg8x-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx9lgg8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx9lgg8x-ben.mail@example.com"}],"externalId":"sp5mcwx9lgg8x-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9lgg8x-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9a5c647a-290c-4d4c-bd76-2414edf9d421","externalId":"sp5mcwx9lgg8x-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.215Z","lastModified":"2026-12-24T19:52:36.215Z","location":"http://127.0.0.1:38545/scim/v2/Users/9a5c647a-290c-4d4c-bd76-2414edf9d421"},"userName":"sp5mcwx9lgg8x-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx9lgg8x","active":true,"emails":[{"value":"sp5mcwx9lgg8x-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"e4cbb353-a2f0-4a28-9b85-86927be5b7e3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0f294e32-bbee-4afa-bfdb-4797f34dc34e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.228Z","lastModified":"2026-12-24T19:52:36.228Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0f294e32-bbee-4afa-bfdb-4797f34dc34e"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"e4cbb353-a2f0-4a28-9b85-86927be5b7e3"}]}'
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
      - rfc.patch.members-without-path
    url: http://127.0.0.1:38545/scim/v2/Groups/0f294e32-bbee-4afa-bfdb-4797f34dc34e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0f294e32-bbee-4afa-bfdb-4797f34dc34e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.228Z","lastModified":"2026-12-24T19:52:36.228Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0f294e32-bbee-4afa-bfdb-4797f34dc34e"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"e4cbb353-a2f0-4a28-9b85-86927be5b7e3"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","value":{"members":[{"value":"9a5c647a-290c-4d4c-bd76-2414edf9d421"}]}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:38545/scim/v2/Groups/0f294e32-bbee-4afa-bfdb-4797f34dc34e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0f294e32-bbee-4afa-bfdb-4797f34dc34e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.228Z","lastModified":"2026-12-24T19:52:36.246Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0f294e32-bbee-4afa-bfdb-4797f34dc34e"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"e4cbb353-a2f0-4a28-9b85-86927be5b7e3"},{"value":"9a5c647a-290c-4d4c-bd76-2414edf9d421"}]}'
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
      - rfc.patch.members-without-path
    url: http://127.0.0.1:38545/scim/v2/Groups/0f294e32-bbee-4afa-bfdb-4797f34dc34e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0f294e32-bbee-4afa-bfdb-4797f34dc34e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.228Z","lastModified":"2026-12-24T19:52:36.246Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0f294e32-bbee-4afa-bfdb-4797f34dc34e"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"e4cbb353-a2f0-4a28-9b85-86927be5b7e3"},{"value":"9a5c647a-290c-4d4c-bd76-2414edf9d421"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"members":[{"value":"9a5c647a-290c-4d4c-bd76-2414edf9d421"}]}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:38545/scim/v2/Groups/0f294e32-bbee-4afa-bfdb-4797f34dc34e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0f294e32-bbee-4afa-bfdb-4797f34dc34e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.228Z","lastModified":"2026-12-24T19:52:36.261Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0f294e32-bbee-4afa-bfdb-4797f34dc34e"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"e4cbb353-a2f0-4a28-9b85-86927be5b7e3"},{"value":"9a5c647a-290c-4d4c-bd76-2414edf9d421"},{"value":"9a5c647a-290c-4d4c-bd76-2414edf9d421"}]}'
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
      - rfc.patch.members-without-path
    url: http://127.0.0.1:38545/scim/v2/Groups/0f294e32-bbee-4afa-bfdb-4797f34dc34e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0f294e32-bbee-4afa-bfdb-4797f34dc34e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.228Z","lastModified":"2026-12-24T19:52:36.261Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0f294e32-bbee-4afa-bfdb-4797f34dc34e"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"e4cbb353-a2f0-4a28-9b85-86927be5b7e3"},{"value":"9a5c647a-290c-4d4c-bd76-2414edf9d421"},{"value":"9a5c647a-290c-4d4c-bd76-2414edf9d421"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxyw4vkh","emails":[{"primary":true,"type":"work","value":"sp5mcwxyw4vkh-ada.mail@example.com"}],"externalId":"sp5mcwxyw4vkh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyw4vkh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15930596-59b5-43e4-a618-c44994b3a0f1","externalId":"sp5mcwxyw4vkh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.014Z","lastModified":"2026-12-24T19:52:36.014Z","location":"http://127.0.0.1:38545/scim/v2/Users/15930596-59b5-43e4-a618-c44994b3a0f1"},"userName":"sp5mcwxyw4vkh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyw4vkh","active":true,"emails":[{"value":"sp5mcwxyw4vkh-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxyw4vkh","emails":[{"primary":true,"type":"work","value":"sp5mcwxyw4vkh-ben.mail@example.com"}],"externalId":"sp5mcwxyw4vkh-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyw4vkh-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d5e8d1a8-8232-4023-9121-62141ef4f810","externalId":"sp5mcwxyw4vkh-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.019Z","lastModified":"2026-12-24T19:52:36.019Z","location":"http://127.0.0.1:38545/scim/v2/Users/d5e8d1a8-8232-4023-9121-62141ef4f810"},"userName":"sp5mcwxyw4vkh-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxyw4vkh","active":true,"emails":[{"value":"sp5mcwxyw4vkh-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"15930596-59b5-43e4-a618-c44994b3a0f1"},{"value":"d5e8d1a8-8232-4023-9121-62141ef4f810"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4deb9fef-aaef-4fb1-a7d7-fa33e9408b24","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.028Z","lastModified":"2026-12-24T19:52:36.028Z","location":"http://127.0.0.1:38545/scim/v2/Groups/4deb9fef-aaef-4fb1-a7d7-fa33e9408b24"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"15930596-59b5-43e4-a618-c44994b3a0f1"},{"value":"d5e8d1a8-8232-4023-9121-62141ef4f810"}]}'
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
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:38545/scim/v2/Groups/4deb9fef-aaef-4fb1-a7d7-fa33e9408b24
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4deb9fef-aaef-4fb1-a7d7-fa33e9408b24","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.028Z","lastModified":"2026-12-24T19:52:36.028Z","location":"http://127.0.0.1:38545/scim/v2/Groups/4deb9fef-aaef-4fb1-a7d7-fa33e9408b24"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"15930596-59b5-43e4-a618-c44994b3a0f1"},{"value":"d5e8d1a8-8232-4023-9121-62141ef4f810"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members"},{"op":"add","path":"members","value":[{"value":"d5e8d1a8-8232-4023-9121-62141ef4f810"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:38545/scim/v2/Groups/4deb9fef-aaef-4fb1-a7d7-fa33e9408b24
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4deb9fef-aaef-4fb1-a7d7-fa33e9408b24","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.028Z","lastModified":"2026-12-24T19:52:36.033Z","location":"http://127.0.0.1:38545/scim/v2/Groups/4deb9fef-aaef-4fb1-a7d7-fa33e9408b24"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"d5e8d1a8-8232-4023-9121-62141ef4f810"}]}'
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
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:38545/scim/v2/Groups/4deb9fef-aaef-4fb1-a7d7-fa33e9408b24
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4deb9fef-aaef-4fb1-a7d7-fa33e9408b24","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.028Z","lastModified":"2026-12-24T19:52:36.033Z","location":"http://127.0.0.1:38545/scim/v2/Groups/4deb9fef-aaef-4fb1-a7d7-fa33e9408b24"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"d5e8d1a8-8232-4023-9121-62141ef4f810"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:38545/scim/v2/Groups/4deb9fef-aaef-4fb1-a7d7-fa33e9408b24
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4deb9fef-aaef-4fb1-a7d7-fa33e9408b24","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.028Z","lastModified":"2026-12-24T19:52:36.044Z","location":"http://127.0.0.1:38545/scim/v2/Groups/4deb9fef-aaef-4fb1-a7d7-fa33e9408b24"},"displayName":"sp5mcwxyw4vkh-ops"}'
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
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:38545/scim/v2/Groups/4deb9fef-aaef-4fb1-a7d7-fa33e9408b24
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4deb9fef-aaef-4fb1-a7d7-fa33e9408b24","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.028Z","lastModified":"2026-12-24T19:52:36.044Z","location":"http://127.0.0.1:38545/scim/v2/Groups/4deb9fef-aaef-4fb1-a7d7-fa33e9408b24"},"displayName":"sp5mcwxyw4vkh-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1pau5-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-group-name
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3eabb68f-5f57-4919-9799-ee882122d003","meta":{"resourceType":"Group","created":"2026-12-24T19:53:01.532Z","lastModified":"2026-12-24T19:53:01.532Z","location":"http://127.0.0.1:38545/scim/v2/Groups/3eabb68f-5f57-4919-9799-ee882122d003"},"displayName":"sp5mcwxo1pau5-ops"}'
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
      - rfc.patch.remove-group-name
    url: http://127.0.0.1:38545/scim/v2/Groups/3eabb68f-5f57-4919-9799-ee882122d003
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3eabb68f-5f57-4919-9799-ee882122d003","meta":{"resourceType":"Group","created":"2026-12-24T19:53:01.532Z","lastModified":"2026-12-24T19:53:01.532Z","location":"http://127.0.0.1:38545/scim/v2/Groups/3eabb68f-5f57-4919-9799-ee882122d003"},"displayName":"sp5mcwxo1pau5-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"displayName"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-group-name
    url: http://127.0.0.1:38545/scim/v2/Groups/3eabb68f-5f57-4919-9799-ee882122d003
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''displayName'' is missing for ''remove'' op of operation 1 in PatchOp
      request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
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
      - rfc.patch.remove-group-name
    url: http://127.0.0.1:38545/scim/v2/Groups/3eabb68f-5f57-4919-9799-ee882122d003
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3eabb68f-5f57-4919-9799-ee882122d003","meta":{"resourceType":"Group","created":"2026-12-24T19:53:01.532Z","lastModified":"2026-12-24T19:53:01.532Z","location":"http://127.0.0.1:38545/scim/v2/Groups/3eabb68f-5f57-4919-9799-ee882122d003"},"displayName":"sp5mcwxo1pau5-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxq6c5bz","emails":[{"primary":true,"type":"work","value":"sp5mcwxq6c5bz-ada.mail@example.com"}],"externalId":"sp5mcwxq6c5bz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq6c5bz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fdac47cc-1c55-4403-978b-885b2c2d35a4","externalId":"sp5mcwxq6c5bz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.956Z","lastModified":"2026-12-24T19:52:35.956Z","location":"http://127.0.0.1:38545/scim/v2/Users/fdac47cc-1c55-4403-978b-885b2c2d35a4"},"userName":"sp5mcwxq6c5bz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6c5bz","active":true,"emails":[{"value":"sp5mcwxq6c5bz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxq6c5bz-ops","members":[{"value":"fdac47cc-1c55-4403-978b-885b2c2d35a4"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7d5a7575-08bc-483b-9934-397fdfa48f83","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.969Z","lastModified":"2026-12-24T19:52:35.969Z","location":"http://127.0.0.1:38545/scim/v2/Groups/7d5a7575-08bc-483b-9934-397fdfa48f83"},"displayName":"sp5mcwxq6c5bz-ops","members":[{"value":"fdac47cc-1c55-4403-978b-885b2c2d35a4"}]}'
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
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:38545/scim/v2/Groups/7d5a7575-08bc-483b-9934-397fdfa48f83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7d5a7575-08bc-483b-9934-397fdfa48f83","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.969Z","lastModified":"2026-12-24T19:52:35.969Z","location":"http://127.0.0.1:38545/scim/v2/Groups/7d5a7575-08bc-483b-9934-397fdfa48f83"},"displayName":"sp5mcwxq6c5bz-ops","members":[{"value":"fdac47cc-1c55-4403-978b-885b2c2d35a4"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"fdac47cc-1c55-4403-978b-885b2c2d35a4"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"034bc6ed-1e24-4c70-8191-7e5606721873","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.971Z","lastModified":"2026-12-24T19:52:35.971Z","location":"http://127.0.0.1:38545/scim/v2/Groups/034bc6ed-1e24-4c70-8191-7e5606721873"},"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"fdac47cc-1c55-4403-978b-885b2c2d35a4"}]}'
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
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:38545/scim/v2/Groups/034bc6ed-1e24-4c70-8191-7e5606721873
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"034bc6ed-1e24-4c70-8191-7e5606721873","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.971Z","lastModified":"2026-12-24T19:52:35.971Z","location":"http://127.0.0.1:38545/scim/v2/Groups/034bc6ed-1e24-4c70-8191-7e5606721873"},"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"fdac47cc-1c55-4403-978b-885b2c2d35a4"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"fdac47cc-1c55-4403-978b-885b2c2d35a4\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:38545/scim/v2/Groups/7d5a7575-08bc-483b-9934-397fdfa48f83
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7d5a7575-08bc-483b-9934-397fdfa48f83","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.969Z","lastModified":"2026-12-24T19:52:35.981Z","location":"http://127.0.0.1:38545/scim/v2/Groups/7d5a7575-08bc-483b-9934-397fdfa48f83"},"displayName":"sp5mcwxq6c5bz-ops"}'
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
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:38545/scim/v2/Groups/7d5a7575-08bc-483b-9934-397fdfa48f83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7d5a7575-08bc-483b-9934-397fdfa48f83","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.969Z","lastModified":"2026-12-24T19:52:35.981Z","location":"http://127.0.0.1:38545/scim/v2/Groups/7d5a7575-08bc-483b-9934-397fdfa48f83"},"displayName":"sp5mcwxq6c5bz-ops"}'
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
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:38545/scim/v2/Groups/034bc6ed-1e24-4c70-8191-7e5606721873
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"034bc6ed-1e24-4c70-8191-7e5606721873","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.971Z","lastModified":"2026-12-24T19:52:35.971Z","location":"http://127.0.0.1:38545/scim/v2/Groups/034bc6ed-1e24-4c70-8191-7e5606721873"},"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"fdac47cc-1c55-4403-978b-885b2c2d35a4"}]}'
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
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:38545/scim/v2/Users/fdac47cc-1c55-4403-978b-885b2c2d35a4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fdac47cc-1c55-4403-978b-885b2c2d35a4","externalId":"sp5mcwxq6c5bz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.956Z","lastModified":"2026-12-24T19:52:35.956Z","location":"http://127.0.0.1:38545/scim/v2/Users/fdac47cc-1c55-4403-978b-885b2c2d35a4"},"userName":"sp5mcwxq6c5bz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6c5bz","active":true,"emails":[{"value":"sp5mcwxq6c5bz-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1q849f","emails":[{"primary":true,"type":"work","value":"sp5mcwx1q849f-ada.mail@example.com"}],"externalId":"sp5mcwx1q849f-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1q849f-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e864eafb-5c30-436b-a4aa-eb1f3f149ea9","externalId":"sp5mcwx1q849f-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.297Z","lastModified":"2026-12-24T19:52:37.297Z","location":"http://127.0.0.1:38545/scim/v2/Users/e864eafb-5c30-436b-a4aa-eb1f3f149ea9"},"userName":"sp5mcwx1q849f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1q849f","active":true,"emails":[{"value":"sp5mcwx1q849f-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx1q849f","emails":[{"primary":true,"type":"work","value":"sp5mcwx1q849f-ben.mail@example.com"}],"externalId":"sp5mcwx1q849f-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1q849f-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"348ca878-1284-4efd-a145-26f9c8cf1be3","externalId":"sp5mcwx1q849f-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.309Z","lastModified":"2026-12-24T19:52:37.309Z","location":"http://127.0.0.1:38545/scim/v2/Users/348ca878-1284-4efd-a145-26f9c8cf1be3"},"userName":"sp5mcwx1q849f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx1q849f","active":true,"emails":[{"value":"sp5mcwx1q849f-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx1q849f-ops","members":[{"value":"e864eafb-5c30-436b-a4aa-eb1f3f149ea9"},{"value":"348ca878-1284-4efd-a145-26f9c8cf1be3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"13f41578-fb1e-40d3-afc4-c9a4ac73a272","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.328Z","lastModified":"2026-12-24T19:52:37.328Z","location":"http://127.0.0.1:38545/scim/v2/Groups/13f41578-fb1e-40d3-afc4-c9a4ac73a272"},"displayName":"sp5mcwx1q849f-ops","members":[{"value":"e864eafb-5c30-436b-a4aa-eb1f3f149ea9"},{"value":"348ca878-1284-4efd-a145-26f9c8cf1be3"}]}'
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
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:38545/scim/v2/Groups/13f41578-fb1e-40d3-afc4-c9a4ac73a272
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"13f41578-fb1e-40d3-afc4-c9a4ac73a272","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.328Z","lastModified":"2026-12-24T19:52:37.328Z","location":"http://127.0.0.1:38545/scim/v2/Groups/13f41578-fb1e-40d3-afc4-c9a4ac73a272"},"displayName":"sp5mcwx1q849f-ops","members":[{"value":"e864eafb-5c30-436b-a4aa-eb1f3f149ea9"},{"value":"348ca878-1284-4efd-a145-26f9c8cf1be3"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"e864eafb-5c30-436b-a4aa-eb1f3f149ea9\" or value eq \"348ca878-1284-4efd-a145-26f9c8cf1be3\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:38545/scim/v2/Groups/13f41578-fb1e-40d3-afc4-c9a4ac73a272
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"13f41578-fb1e-40d3-afc4-c9a4ac73a272","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.328Z","lastModified":"2026-12-24T19:52:37.337Z","location":"http://127.0.0.1:38545/scim/v2/Groups/13f41578-fb1e-40d3-afc4-c9a4ac73a272"},"displayName":"sp5mcwx1q849f-ops"}'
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
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:38545/scim/v2/Groups/13f41578-fb1e-40d3-afc4-c9a4ac73a272
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"13f41578-fb1e-40d3-afc4-c9a4ac73a272","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.328Z","lastModified":"2026-12-24T19:52:37.337Z","location":"http://127.0.0.1:38545/scim/v2/Groups/13f41578-fb1e-40d3-afc4-c9a4ac73a272"},"displayName":"sp5mcwx1q849f-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx187f9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx187f9b-ada.mail@example.com"}],"externalId":"sp5mcwx187f9b-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx187f9b-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c7c4171c-12d4-4fc5-8514-e485ff101356","externalId":"sp5mcwx187f9b-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.726Z","lastModified":"2026-12-24T19:52:43.726Z","location":"http://127.0.0.1:38545/scim/v2/Users/c7c4171c-12d4-4fc5-8514-e485ff101356"},"userName":"sp5mcwx187f9b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx187f9b","active":true,"emails":[{"value":"sp5mcwx187f9b-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx187f9b-ops","members":[{"value":"c7c4171c-12d4-4fc5-8514-e485ff101356"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"da4cd64d-3d2b-4999-a483-a02c30f88a06","meta":{"resourceType":"Group","created":"2026-12-24T19:52:43.740Z","lastModified":"2026-12-24T19:52:43.740Z","location":"http://127.0.0.1:38545/scim/v2/Groups/da4cd64d-3d2b-4999-a483-a02c30f88a06"},"displayName":"sp5mcwx187f9b-ops","members":[{"value":"c7c4171c-12d4-4fc5-8514-e485ff101356"}]}'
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
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:38545/scim/v2/Groups/da4cd64d-3d2b-4999-a483-a02c30f88a06
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"da4cd64d-3d2b-4999-a483-a02c30f88a06","meta":{"resourceType":"Group","created":"2026-12-24T19:52:43.740Z","lastModified":"2026-12-24T19:52:43.740Z","location":"http://127.0.0.1:38545/scim/v2/Groups/da4cd64d-3d2b-4999-a483-a02c30f88a06"},"displayName":"sp5mcwx187f9b-ops","members":[{"value":"c7c4171c-12d4-4fc5-8514-e485ff101356"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"2beb8af6-f0fe-4000-8000-39bd2ad4dd1d\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:38545/scim/v2/Groups/da4cd64d-3d2b-4999-a483-a02c30f88a06
    method: PATCH
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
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
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:38545/scim/v2/Groups/da4cd64d-3d2b-4999-a483-a02c30f88a06
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"da4cd64d-3d2b-4999-a483-a02c30f88a06","meta":{"resourceType":"Group","created":"2026-12-24T19:52:43.740Z","lastModified":"2026-12-24T19:52:43.753Z","location":"http://127.0.0.1:38545/scim/v2/Groups/da4cd64d-3d2b-4999-a483-a02c30f88a06"},"displayName":"sp5mcwx187f9b-ops","members":[{"value":"c7c4171c-12d4-4fc5-8514-e485ff101356"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxak6kuj","emails":[{"primary":true,"type":"work","value":"sp5mcwxak6kuj-ada.mail@example.com"}],"externalId":"sp5mcwxak6kuj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxak6kuj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member-status
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3bd3a48a-e8ad-4093-a4ad-45c8d3e15625","externalId":"sp5mcwxak6kuj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.135Z","lastModified":"2026-12-24T19:52:49.135Z","location":"http://127.0.0.1:38545/scim/v2/Users/3bd3a48a-e8ad-4093-a4ad-45c8d3e15625"},"userName":"sp5mcwxak6kuj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxak6kuj","active":true,"emails":[{"value":"sp5mcwxak6kuj-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxak6kuj-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member-status
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e6db3af5-0305-43fa-a76f-40c483d620cc","meta":{"resourceType":"Group","created":"2026-12-24T19:52:49.142Z","lastModified":"2026-12-24T19:52:49.142Z","location":"http://127.0.0.1:38545/scim/v2/Groups/e6db3af5-0305-43fa-a76f-40c483d620cc"},"displayName":"sp5mcwxak6kuj-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"3bd3a48a-e8ad-4093-a4ad-45c8d3e15625\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member-status
    url: http://127.0.0.1:38545/scim/v2/Groups/e6db3af5-0305-43fa-a76f-40c483d620cc
    method: PATCH
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0phoud","emails":[{"primary":true,"type":"work","value":"sp5mcwx0phoud-ada.mail@example.com"}],"externalId":"sp5mcwx0phoud-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0phoud-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9aa34f19-490e-44ac-8be3-c3951e6942b9","externalId":"sp5mcwx0phoud-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.509Z","lastModified":"2026-12-24T19:52:37.509Z","location":"http://127.0.0.1:38545/scim/v2/Users/9aa34f19-490e-44ac-8be3-c3951e6942b9"},"userName":"sp5mcwx0phoud-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0phoud","active":true,"emails":[{"value":"sp5mcwx0phoud-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx0phoud","emails":[{"primary":true,"type":"work","value":"sp5mcwx0phoud-ben.mail@example.com"}],"externalId":"sp5mcwx0phoud-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0phoud-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e0cea456-452d-4b72-9110-84d31e7b8db0","externalId":"sp5mcwx0phoud-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.514Z","lastModified":"2026-12-24T19:52:37.514Z","location":"http://127.0.0.1:38545/scim/v2/Users/e0cea456-452d-4b72-9110-84d31e7b8db0"},"userName":"sp5mcwx0phoud-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx0phoud","active":true,"emails":[{"value":"sp5mcwx0phoud-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx0phoud-ops","members":[{"value":"9aa34f19-490e-44ac-8be3-c3951e6942b9"},{"value":"e0cea456-452d-4b72-9110-84d31e7b8db0"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"eee206b3-b5fa-485f-af96-9b1220365d13","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.517Z","lastModified":"2026-12-24T19:52:37.517Z","location":"http://127.0.0.1:38545/scim/v2/Groups/eee206b3-b5fa-485f-af96-9b1220365d13"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"9aa34f19-490e-44ac-8be3-c3951e6942b9"},{"value":"e0cea456-452d-4b72-9110-84d31e7b8db0"}]}'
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
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:38545/scim/v2/Groups/eee206b3-b5fa-485f-af96-9b1220365d13
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"eee206b3-b5fa-485f-af96-9b1220365d13","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.517Z","lastModified":"2026-12-24T19:52:37.517Z","location":"http://127.0.0.1:38545/scim/v2/Groups/eee206b3-b5fa-485f-af96-9b1220365d13"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"9aa34f19-490e-44ac-8be3-c3951e6942b9"},{"value":"e0cea456-452d-4b72-9110-84d31e7b8db0"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"9aa34f19-490e-44ac-8be3-c3951e6942b9\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:38545/scim/v2/Groups/eee206b3-b5fa-485f-af96-9b1220365d13
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"eee206b3-b5fa-485f-af96-9b1220365d13","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.517Z","lastModified":"2026-12-24T19:52:37.523Z","location":"http://127.0.0.1:38545/scim/v2/Groups/eee206b3-b5fa-485f-af96-9b1220365d13"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"e0cea456-452d-4b72-9110-84d31e7b8db0"}]}'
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
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:38545/scim/v2/Groups/eee206b3-b5fa-485f-af96-9b1220365d13
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"eee206b3-b5fa-485f-af96-9b1220365d13","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.517Z","lastModified":"2026-12-24T19:52:37.523Z","location":"http://127.0.0.1:38545/scim/v2/Groups/eee206b3-b5fa-485f-af96-9b1220365d13"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"e0cea456-452d-4b72-9110-84d31e7b8db0"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9wlsgy","emails":[{"primary":true,"type":"work","value":"sp5mcwx9wlsgy-ada.mail@example.com"}],"externalId":"sp5mcwx9wlsgy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9wlsgy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e25a158-630e-4538-9b4e-acbd58d017a7","externalId":"sp5mcwx9wlsgy-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.679Z","lastModified":"2026-12-24T19:52:39.679Z","location":"http://127.0.0.1:38545/scim/v2/Users/9e25a158-630e-4538-9b4e-acbd58d017a7"},"userName":"sp5mcwx9wlsgy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9wlsgy","active":true,"emails":[{"value":"sp5mcwx9wlsgy-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9wlsgy-ops","members":[{"value":"9e25a158-630e-4538-9b4e-acbd58d017a7"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"86ab6d43-0235-4f5c-a2c0-7d3232784480","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.701Z","lastModified":"2026-12-24T19:52:39.701Z","location":"http://127.0.0.1:38545/scim/v2/Groups/86ab6d43-0235-4f5c-a2c0-7d3232784480"},"displayName":"sp5mcwx9wlsgy-ops","members":[{"value":"9e25a158-630e-4538-9b4e-acbd58d017a7"}]}'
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
      - rfc.patch.rename-group
    url: http://127.0.0.1:38545/scim/v2/Groups/86ab6d43-0235-4f5c-a2c0-7d3232784480
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"86ab6d43-0235-4f5c-a2c0-7d3232784480","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.701Z","lastModified":"2026-12-24T19:52:39.701Z","location":"http://127.0.0.1:38545/scim/v2/Groups/86ab6d43-0235-4f5c-a2c0-7d3232784480"},"displayName":"sp5mcwx9wlsgy-ops","members":[{"value":"9e25a158-630e-4538-9b4e-acbd58d017a7"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwx9wlsgy-support"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:38545/scim/v2/Groups/86ab6d43-0235-4f5c-a2c0-7d3232784480
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"86ab6d43-0235-4f5c-a2c0-7d3232784480","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.701Z","lastModified":"2026-12-24T19:52:39.724Z","location":"http://127.0.0.1:38545/scim/v2/Groups/86ab6d43-0235-4f5c-a2c0-7d3232784480"},"displayName":"sp5mcwx9wlsgy-support","members":[{"value":"9e25a158-630e-4538-9b4e-acbd58d017a7"}]}'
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
      - rfc.patch.rename-group
    url: http://127.0.0.1:38545/scim/v2/Groups/86ab6d43-0235-4f5c-a2c0-7d3232784480
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"86ab6d43-0235-4f5c-a2c0-7d3232784480","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.701Z","lastModified":"2026-12-24T19:52:39.724Z","location":"http://127.0.0.1:38545/scim/v2/Groups/86ab6d43-0235-4f5c-a2c0-7d3232784480"},"displayName":"sp5mcwx9wlsgy-support","members":[{"value":"9e25a158-630e-4538-9b4e-acbd58d017a7"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"displayName":"sp5mcwx9wlsgy-service"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:38545/scim/v2/Groups/86ab6d43-0235-4f5c-a2c0-7d3232784480
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"86ab6d43-0235-4f5c-a2c0-7d3232784480","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.701Z","lastModified":"2026-12-24T19:52:39.741Z","location":"http://127.0.0.1:38545/scim/v2/Groups/86ab6d43-0235-4f5c-a2c0-7d3232784480"},"displayName":"sp5mcwx9wlsgy-service","members":[{"value":"9e25a158-630e-4538-9b4e-acbd58d017a7"}]}'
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
      - rfc.patch.rename-group
    url: http://127.0.0.1:38545/scim/v2/Groups/86ab6d43-0235-4f5c-a2c0-7d3232784480
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"86ab6d43-0235-4f5c-a2c0-7d3232784480","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.701Z","lastModified":"2026-12-24T19:52:39.741Z","location":"http://127.0.0.1:38545/scim/v2/Groups/86ab6d43-0235-4f5c-a2c0-7d3232784480"},"displayName":"sp5mcwx9wlsgy-service","members":[{"value":"9e25a158-630e-4538-9b4e-acbd58d017a7"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxuzujpj","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzujpj-ada.mail@example.com"}],"externalId":"sp5mcwxuzujpj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzujpj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c6cecba0-f85c-4c27-a1d9-4bbcd923a721","externalId":"sp5mcwxuzujpj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.081Z","lastModified":"2026-12-24T19:52:36.081Z","location":"http://127.0.0.1:38545/scim/v2/Users/c6cecba0-f85c-4c27-a1d9-4bbcd923a721"},"userName":"sp5mcwxuzujpj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuzujpj","active":true,"emails":[{"value":"sp5mcwxuzujpj-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxuzujpj","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzujpj-ben.mail@example.com"}],"externalId":"sp5mcwxuzujpj-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzujpj-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c31fb65-da47-4905-b275-8330e4198273","externalId":"sp5mcwxuzujpj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.092Z","lastModified":"2026-12-24T19:52:36.092Z","location":"http://127.0.0.1:38545/scim/v2/Users/2c31fb65-da47-4905-b275-8330e4198273"},"userName":"sp5mcwxuzujpj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxuzujpj","active":true,"emails":[{"value":"sp5mcwxuzujpj-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxuzujpj","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzujpj-cy.mail@example.com"}],"externalId":"sp5mcwxuzujpj-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzujpj-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0f60fda7-f97a-49c4-9872-7d1b339187db","externalId":"sp5mcwxuzujpj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:36.101Z","lastModified":"2026-12-24T19:52:36.101Z","location":"http://127.0.0.1:38545/scim/v2/Users/0f60fda7-f97a-49c4-9872-7d1b339187db"},"userName":"sp5mcwxuzujpj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxuzujpj","active":true,"emails":[{"value":"sp5mcwxuzujpj-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"c6cecba0-f85c-4c27-a1d9-4bbcd923a721"},{"value":"2c31fb65-da47-4905-b275-8330e4198273"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"52983f93-85ff-44b3-be74-b7bceb29c764","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.134Z","lastModified":"2026-12-24T19:52:36.134Z","location":"http://127.0.0.1:38545/scim/v2/Groups/52983f93-85ff-44b3-be74-b7bceb29c764"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"c6cecba0-f85c-4c27-a1d9-4bbcd923a721"},{"value":"2c31fb65-da47-4905-b275-8330e4198273"}]}'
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
      - rfc.patch.replace-members
    url: http://127.0.0.1:38545/scim/v2/Groups/52983f93-85ff-44b3-be74-b7bceb29c764
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"52983f93-85ff-44b3-be74-b7bceb29c764","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.134Z","lastModified":"2026-12-24T19:52:36.134Z","location":"http://127.0.0.1:38545/scim/v2/Groups/52983f93-85ff-44b3-be74-b7bceb29c764"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"c6cecba0-f85c-4c27-a1d9-4bbcd923a721"},{"value":"2c31fb65-da47-4905-b275-8330e4198273"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"members","value":[{"value":"2c31fb65-da47-4905-b275-8330e4198273"},{"value":"0f60fda7-f97a-49c4-9872-7d1b339187db"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:38545/scim/v2/Groups/52983f93-85ff-44b3-be74-b7bceb29c764
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"52983f93-85ff-44b3-be74-b7bceb29c764","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.134Z","lastModified":"2026-12-24T19:52:36.144Z","location":"http://127.0.0.1:38545/scim/v2/Groups/52983f93-85ff-44b3-be74-b7bceb29c764"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"2c31fb65-da47-4905-b275-8330e4198273"},{"value":"0f60fda7-f97a-49c4-9872-7d1b339187db"}]}'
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
      - rfc.patch.replace-members
    url: http://127.0.0.1:38545/scim/v2/Groups/52983f93-85ff-44b3-be74-b7bceb29c764
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"52983f93-85ff-44b3-be74-b7bceb29c764","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.134Z","lastModified":"2026-12-24T19:52:36.144Z","location":"http://127.0.0.1:38545/scim/v2/Groups/52983f93-85ff-44b3-be74-b7bceb29c764"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"2c31fb65-da47-4905-b275-8330e4198273"},{"value":"0f60fda7-f97a-49c4-9872-7d1b339187db"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"members","value":[]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:38545/scim/v2/Groups/52983f93-85ff-44b3-be74-b7bceb29c764
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"52983f93-85ff-44b3-be74-b7bceb29c764","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.134Z","lastModified":"2026-12-24T19:52:36.176Z","location":"http://127.0.0.1:38545/scim/v2/Groups/52983f93-85ff-44b3-be74-b7bceb29c764"},"displayName":"sp5mcwxuzujpj-ops","members":[]}'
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
      - rfc.patch.replace-members
    url: http://127.0.0.1:38545/scim/v2/Groups/52983f93-85ff-44b3-be74-b7bceb29c764
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"52983f93-85ff-44b3-be74-b7bceb29c764","meta":{"resourceType":"Group","created":"2026-12-24T19:52:36.134Z","lastModified":"2026-12-24T19:52:36.176Z","location":"http://127.0.0.1:38545/scim/v2/Groups/52983f93-85ff-44b3-be74-b7bceb29c764"},"displayName":"sp5mcwxuzujpj-ops","members":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxx7qvz2","emails":[{"primary":true,"type":"work","value":"sp5mcwxx7qvz2-ada.mail@example.com"}],"externalId":"sp5mcwxx7qvz2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx7qvz2-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3d8729e1-9623-4ed3-ae23-7130b289ab97","externalId":"sp5mcwxx7qvz2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.929Z","lastModified":"2026-12-24T19:52:41.929Z","location":"http://127.0.0.1:38545/scim/v2/Users/3d8729e1-9623-4ed3-ae23-7130b289ab97"},"userName":"sp5mcwxx7qvz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx7qvz2","active":true,"emails":[{"value":"sp5mcwxx7qvz2-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"3d8729e1-9623-4ed3-ae23-7130b289ab97"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"39deff28-610b-4020-bfed-cde63d05104c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.931Z","lastModified":"2026-12-24T19:52:41.931Z","location":"http://127.0.0.1:38545/scim/v2/Groups/39deff28-610b-4020-bfed-cde63d05104c"},"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"3d8729e1-9623-4ed3-ae23-7130b289ab97"}]}'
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
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:38545/scim/v2/Groups/39deff28-610b-4020-bfed-cde63d05104c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"39deff28-610b-4020-bfed-cde63d05104c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.931Z","lastModified":"2026-12-24T19:52:41.931Z","location":"http://127.0.0.1:38545/scim/v2/Groups/39deff28-610b-4020-bfed-cde63d05104c"},"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"3d8729e1-9623-4ed3-ae23-7130b289ab97"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"countess
      sp5mcwxx7qvz2"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:38545/scim/v2/Users/3d8729e1-9623-4ed3-ae23-7130b289ab97
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3d8729e1-9623-4ed3-ae23-7130b289ab97","externalId":"sp5mcwxx7qvz2-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.929Z","lastModified":"2026-12-24T19:52:41.937Z","location":"http://127.0.0.1:38545/scim/v2/Users/3d8729e1-9623-4ed3-ae23-7130b289ab97"},"userName":"sp5mcwxx7qvz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxx7qvz2","active":true,"emails":[{"value":"sp5mcwxx7qvz2-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:38545/scim/v2/Groups/39deff28-610b-4020-bfed-cde63d05104c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"39deff28-610b-4020-bfed-cde63d05104c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.931Z","lastModified":"2026-12-24T19:52:41.931Z","location":"http://127.0.0.1:38545/scim/v2/Groups/39deff28-610b-4020-bfed-cde63d05104c"},"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"3d8729e1-9623-4ed3-ae23-7130b289ab97"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
