---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnos59o","emails":[{"primary":true,"type":"work","value":"sp5mcwxnos59o-ada@example.com"}],"externalId":"sp5mcwxnos59o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnos59o-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"146f75f3-03dc-4c79-8192-649f72143fdc","externalId":"sp5mcwxnos59o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.623Z","lastModified":"2026-12-20T06:50:35.623Z","location":"http://127.0.0.1:37045/scim/v2/Users/146f75f3-03dc-4c79-8192-649f72143fdc"},"userName":"sp5mcwxnos59o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnos59o","active":true,"emails":[{"value":"sp5mcwxnos59o-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxnos59o","emails":[{"primary":true,"type":"work","value":"sp5mcwxnos59o-ben@example.com"}],"externalId":"sp5mcwxnos59o-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnos59o-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"da8154e6-7538-47b0-a7f9-a6a4f9630ae9","externalId":"sp5mcwxnos59o-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.638Z","lastModified":"2026-12-20T06:50:35.638Z","location":"http://127.0.0.1:37045/scim/v2/Users/da8154e6-7538-47b0-a7f9-a6a4f9630ae9"},"userName":"sp5mcwxnos59o-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxnos59o","active":true,"emails":[{"value":"sp5mcwxnos59o-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxnos59o-ops","members":[{"value":"146f75f3-03dc-4c79-8192-649f72143fdc"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"756c2e10-3308-4df8-817c-b2847f196ff3","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.696Z","lastModified":"2026-12-20T06:50:35.696Z","location":"http://127.0.0.1:37045/scim/v2/Groups/756c2e10-3308-4df8-817c-b2847f196ff3"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"146f75f3-03dc-4c79-8192-649f72143fdc"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/756c2e10-3308-4df8-817c-b2847f196ff3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"756c2e10-3308-4df8-817c-b2847f196ff3","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.696Z","lastModified":"2026-12-20T06:50:35.696Z","location":"http://127.0.0.1:37045/scim/v2/Groups/756c2e10-3308-4df8-817c-b2847f196ff3"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"146f75f3-03dc-4c79-8192-649f72143fdc"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"146f75f3-03dc-4c79-8192-649f72143fdc"},{"value":"da8154e6-7538-47b0-a7f9-a6a4f9630ae9"}]}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/756c2e10-3308-4df8-817c-b2847f196ff3
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"756c2e10-3308-4df8-817c-b2847f196ff3","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.696Z","lastModified":"2026-12-20T06:50:35.752Z","location":"http://127.0.0.1:37045/scim/v2/Groups/756c2e10-3308-4df8-817c-b2847f196ff3"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"146f75f3-03dc-4c79-8192-649f72143fdc"},{"value":"146f75f3-03dc-4c79-8192-649f72143fdc"},{"value":"da8154e6-7538-47b0-a7f9-a6a4f9630ae9"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/756c2e10-3308-4df8-817c-b2847f196ff3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"756c2e10-3308-4df8-817c-b2847f196ff3","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.696Z","lastModified":"2026-12-20T06:50:35.752Z","location":"http://127.0.0.1:37045/scim/v2/Groups/756c2e10-3308-4df8-817c-b2847f196ff3"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"146f75f3-03dc-4c79-8192-649f72143fdc"},{"value":"146f75f3-03dc-4c79-8192-649f72143fdc"},{"value":"da8154e6-7538-47b0-a7f9-a6a4f9630ae9"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4tpqy8","emails":[{"primary":true,"type":"work","value":"sp5mcwx4tpqy8-ada@example.com"}],"externalId":"sp5mcwx4tpqy8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4tpqy8-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ee294419-0e0e-4354-a6fe-8db70de99668","externalId":"sp5mcwx4tpqy8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.263Z","lastModified":"2026-12-20T06:50:35.263Z","location":"http://127.0.0.1:37045/scim/v2/Users/ee294419-0e0e-4354-a6fe-8db70de99668"},"userName":"sp5mcwx4tpqy8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4tpqy8","active":true,"emails":[{"value":"sp5mcwx4tpqy8-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"ee294419-0e0e-4354-a6fe-8db70de99668"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0aa7b6aa-3a70-41a6-a728-0fe1d5ead242","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.309Z","lastModified":"2026-12-20T06:50:35.309Z","location":"http://127.0.0.1:37045/scim/v2/Groups/0aa7b6aa-3a70-41a6-a728-0fe1d5ead242"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"ee294419-0e0e-4354-a6fe-8db70de99668"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/0aa7b6aa-3a70-41a6-a728-0fe1d5ead242
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0aa7b6aa-3a70-41a6-a728-0fe1d5ead242","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.309Z","lastModified":"2026-12-20T06:50:35.309Z","location":"http://127.0.0.1:37045/scim/v2/Groups/0aa7b6aa-3a70-41a6-a728-0fe1d5ead242"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"ee294419-0e0e-4354-a6fe-8db70de99668"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"ee294419-0e0e-4354-a6fe-8db70de99668"}]}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/0aa7b6aa-3a70-41a6-a728-0fe1d5ead242
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0aa7b6aa-3a70-41a6-a728-0fe1d5ead242","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.309Z","lastModified":"2026-12-20T06:50:35.357Z","location":"http://127.0.0.1:37045/scim/v2/Groups/0aa7b6aa-3a70-41a6-a728-0fe1d5ead242"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"ee294419-0e0e-4354-a6fe-8db70de99668"},{"value":"ee294419-0e0e-4354-a6fe-8db70de99668"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/0aa7b6aa-3a70-41a6-a728-0fe1d5ead242
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0aa7b6aa-3a70-41a6-a728-0fe1d5ead242","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.309Z","lastModified":"2026-12-20T06:50:35.357Z","location":"http://127.0.0.1:37045/scim/v2/Groups/0aa7b6aa-3a70-41a6-a728-0fe1d5ead242"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"ee294419-0e0e-4354-a6fe-8db70de99668"},{"value":"ee294419-0e0e-4354-a6fe-8db70de99668"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaogixy","emails":[{"primary":true,"type":"work","value":"sp5mcwxaogixy-ada@example.com"}],"externalId":"sp5mcwxaogixy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaogixy-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7269fa69-557f-4399-ab25-e28bbc509a76","externalId":"sp5mcwxaogixy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.623Z","lastModified":"2026-12-20T06:50:35.623Z","location":"http://127.0.0.1:37045/scim/v2/Users/7269fa69-557f-4399-ab25-e28bbc509a76"},"userName":"sp5mcwxaogixy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaogixy","active":true,"emails":[{"value":"sp5mcwxaogixy-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxaogixy","emails":[{"primary":true,"type":"work","value":"sp5mcwxaogixy-ben@example.com"}],"externalId":"sp5mcwxaogixy-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaogixy-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05f46465-83ad-49cd-9fd5-dc5208da719b","externalId":"sp5mcwxaogixy-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.637Z","lastModified":"2026-12-20T06:50:35.637Z","location":"http://127.0.0.1:37045/scim/v2/Users/05f46465-83ad-49cd-9fd5-dc5208da719b"},"userName":"sp5mcwxaogixy-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxaogixy","active":true,"emails":[{"value":"sp5mcwxaogixy-ben@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bf0ea7e9-3ea7-42d4-ba5e-43c4a5a18844","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.681Z","lastModified":"2026-12-20T06:50:35.681Z","location":"http://127.0.0.1:37045/scim/v2/Groups/bf0ea7e9-3ea7-42d4-ba5e-43c4a5a18844"},"displayName":"sp5mcwxaogixy-ops"}'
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
      - rfc.patch.add-first-members
    url: http://127.0.0.1:37045/scim/v2/Groups/bf0ea7e9-3ea7-42d4-ba5e-43c4a5a18844
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bf0ea7e9-3ea7-42d4-ba5e-43c4a5a18844","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.681Z","lastModified":"2026-12-20T06:50:35.681Z","location":"http://127.0.0.1:37045/scim/v2/Groups/bf0ea7e9-3ea7-42d4-ba5e-43c4a5a18844"},"displayName":"sp5mcwxaogixy-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"$ref":"http://127.0.0.1:37045/scim/v2/Users/7269fa69-557f-4399-ab25-e28bbc509a76","value":"7269fa69-557f-4399-ab25-e28bbc509a76"},{"value":"05f46465-83ad-49cd-9fd5-dc5208da719b"}]}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/bf0ea7e9-3ea7-42d4-ba5e-43c4a5a18844
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bf0ea7e9-3ea7-42d4-ba5e-43c4a5a18844","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.681Z","lastModified":"2026-12-20T06:50:35.753Z","location":"http://127.0.0.1:37045/scim/v2/Groups/bf0ea7e9-3ea7-42d4-ba5e-43c4a5a18844"},"displayName":"sp5mcwxaogixy-ops","members":[{"value":"7269fa69-557f-4399-ab25-e28bbc509a76","$ref":"http://127.0.0.1:37045/scim/v2/Users/7269fa69-557f-4399-ab25-e28bbc509a76"},{"value":"05f46465-83ad-49cd-9fd5-dc5208da719b"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/bf0ea7e9-3ea7-42d4-ba5e-43c4a5a18844
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bf0ea7e9-3ea7-42d4-ba5e-43c4a5a18844","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.681Z","lastModified":"2026-12-20T06:50:35.753Z","location":"http://127.0.0.1:37045/scim/v2/Groups/bf0ea7e9-3ea7-42d4-ba5e-43c4a5a18844"},"displayName":"sp5mcwxaogixy-ops","members":[{"value":"7269fa69-557f-4399-ab25-e28bbc509a76","$ref":"http://127.0.0.1:37045/scim/v2/Users/7269fa69-557f-4399-ab25-e28bbc509a76"},{"value":"05f46465-83ad-49cd-9fd5-dc5208da719b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjdlu5i","emails":[{"primary":true,"type":"work","value":"sp5mcwxjdlu5i-ada@example.com"}],"externalId":"sp5mcwxjdlu5i-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjdlu5i-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dde697b1-0910-445d-881d-1b285cacdd5b","externalId":"sp5mcwxjdlu5i-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.622Z","lastModified":"2026-12-20T06:50:35.622Z","location":"http://127.0.0.1:37045/scim/v2/Users/dde697b1-0910-445d-881d-1b285cacdd5b"},"userName":"sp5mcwxjdlu5i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjdlu5i","active":true,"emails":[{"value":"sp5mcwxjdlu5i-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxjdlu5i","emails":[{"primary":true,"type":"work","value":"sp5mcwxjdlu5i-ben@example.com"}],"externalId":"sp5mcwxjdlu5i-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjdlu5i-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ffe475b9-c97d-451a-993f-eef604065458","externalId":"sp5mcwxjdlu5i-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.637Z","lastModified":"2026-12-20T06:50:35.637Z","location":"http://127.0.0.1:37045/scim/v2/Users/ffe475b9-c97d-451a-993f-eef604065458"},"userName":"sp5mcwxjdlu5i-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxjdlu5i","active":true,"emails":[{"value":"sp5mcwxjdlu5i-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"dde697b1-0910-445d-881d-1b285cacdd5b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3ab5c332-b0c1-4482-b9ee-5d2253745a8f","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.669Z","lastModified":"2026-12-20T06:50:35.669Z","location":"http://127.0.0.1:37045/scim/v2/Groups/3ab5c332-b0c1-4482-b9ee-5d2253745a8f"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"dde697b1-0910-445d-881d-1b285cacdd5b"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/3ab5c332-b0c1-4482-b9ee-5d2253745a8f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3ab5c332-b0c1-4482-b9ee-5d2253745a8f","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.669Z","lastModified":"2026-12-20T06:50:35.669Z","location":"http://127.0.0.1:37045/scim/v2/Groups/3ab5c332-b0c1-4482-b9ee-5d2253745a8f"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"dde697b1-0910-445d-881d-1b285cacdd5b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"ffe475b9-c97d-451a-993f-eef604065458"}]}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/3ab5c332-b0c1-4482-b9ee-5d2253745a8f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3ab5c332-b0c1-4482-b9ee-5d2253745a8f","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.669Z","lastModified":"2026-12-20T06:50:35.729Z","location":"http://127.0.0.1:37045/scim/v2/Groups/3ab5c332-b0c1-4482-b9ee-5d2253745a8f"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"dde697b1-0910-445d-881d-1b285cacdd5b"},{"value":"ffe475b9-c97d-451a-993f-eef604065458"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/3ab5c332-b0c1-4482-b9ee-5d2253745a8f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3ab5c332-b0c1-4482-b9ee-5d2253745a8f","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.669Z","lastModified":"2026-12-20T06:50:35.729Z","location":"http://127.0.0.1:37045/scim/v2/Groups/3ab5c332-b0c1-4482-b9ee-5d2253745a8f"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"dde697b1-0910-445d-881d-1b285cacdd5b"},{"value":"ffe475b9-c97d-451a-993f-eef604065458"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd1 Quill sp5mcwx5ttu81","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ttu81-crowd1@example.com"}],"externalId":"sp5mcwx5ttu81-crowd1-ext","name":{"familyName":"Quill","givenName":"Crowd1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ttu81-crowd1@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"22b137e5-83d8-4dd4-8756-a255c22e6adc","externalId":"sp5mcwx5ttu81-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.267Z","lastModified":"2026-12-20T06:50:35.267Z","location":"http://127.0.0.1:37045/scim/v2/Users/22b137e5-83d8-4dd4-8756-a255c22e6adc"},"userName":"sp5mcwx5ttu81-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd1@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd4 Quill sp5mcwx5ttu81","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ttu81-crowd4@example.com"}],"externalId":"sp5mcwx5ttu81-crowd4-ext","name":{"familyName":"Quill","givenName":"Crowd4"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ttu81-crowd4@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1888a39-5778-4ffc-92a9-914dbc5ae7f0","externalId":"sp5mcwx5ttu81-crowd4-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.268Z","lastModified":"2026-12-20T06:50:35.268Z","location":"http://127.0.0.1:37045/scim/v2/Users/d1888a39-5778-4ffc-92a9-914dbc5ae7f0"},"userName":"sp5mcwx5ttu81-crowd4@example.com","name":{"familyName":"Quill","givenName":"Crowd4"},"displayName":"Crowd4
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd4@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd2 Quill sp5mcwx5ttu81","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ttu81-crowd2@example.com"}],"externalId":"sp5mcwx5ttu81-crowd2-ext","name":{"familyName":"Quill","givenName":"Crowd2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ttu81-crowd2@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4009394b-a130-484a-8ed7-2a661152dc27","externalId":"sp5mcwx5ttu81-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.288Z","lastModified":"2026-12-20T06:50:35.288Z","location":"http://127.0.0.1:37045/scim/v2/Users/4009394b-a130-484a-8ed7-2a661152dc27"},"userName":"sp5mcwx5ttu81-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd2@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd3 Quill sp5mcwx5ttu81","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ttu81-crowd3@example.com"}],"externalId":"sp5mcwx5ttu81-crowd3-ext","name":{"familyName":"Quill","givenName":"Crowd3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ttu81-crowd3@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dc3f6af1-5fe8-4a8d-af45-14ce410b4e35","externalId":"sp5mcwx5ttu81-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.328Z","lastModified":"2026-12-20T06:50:35.328Z","location":"http://127.0.0.1:37045/scim/v2/Users/dc3f6af1-5fe8-4a8d-af45-14ce410b4e35"},"userName":"sp5mcwx5ttu81-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd3@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"986cfc9e-4712-4336-9c3b-de53649948bf","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.374Z","lastModified":"2026-12-20T06:50:35.374Z","location":"http://127.0.0.1:37045/scim/v2/Groups/986cfc9e-4712-4336-9c3b-de53649948bf"},"displayName":"sp5mcwx5ttu81-ops"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/986cfc9e-4712-4336-9c3b-de53649948bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"986cfc9e-4712-4336-9c3b-de53649948bf","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.374Z","lastModified":"2026-12-20T06:50:35.374Z","location":"http://127.0.0.1:37045/scim/v2/Groups/986cfc9e-4712-4336-9c3b-de53649948bf"},"displayName":"sp5mcwx5ttu81-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"22b137e5-83d8-4dd4-8756-a255c22e6adc"}]}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/986cfc9e-4712-4336-9c3b-de53649948bf
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"986cfc9e-4712-4336-9c3b-de53649948bf","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.374Z","lastModified":"2026-12-20T06:50:35.430Z","location":"http://127.0.0.1:37045/scim/v2/Groups/986cfc9e-4712-4336-9c3b-de53649948bf"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"22b137e5-83d8-4dd4-8756-a255c22e6adc"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"d1888a39-5778-4ffc-92a9-914dbc5ae7f0"}]}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/986cfc9e-4712-4336-9c3b-de53649948bf
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"986cfc9e-4712-4336-9c3b-de53649948bf","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.374Z","lastModified":"2026-12-20T06:50:35.441Z","location":"http://127.0.0.1:37045/scim/v2/Groups/986cfc9e-4712-4336-9c3b-de53649948bf"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"22b137e5-83d8-4dd4-8756-a255c22e6adc"},{"value":"d1888a39-5778-4ffc-92a9-914dbc5ae7f0"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"4009394b-a130-484a-8ed7-2a661152dc27"}]}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/986cfc9e-4712-4336-9c3b-de53649948bf
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"986cfc9e-4712-4336-9c3b-de53649948bf","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.374Z","lastModified":"2026-12-20T06:50:35.442Z","location":"http://127.0.0.1:37045/scim/v2/Groups/986cfc9e-4712-4336-9c3b-de53649948bf"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"22b137e5-83d8-4dd4-8756-a255c22e6adc"},{"value":"d1888a39-5778-4ffc-92a9-914dbc5ae7f0"},{"value":"4009394b-a130-484a-8ed7-2a661152dc27"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"dc3f6af1-5fe8-4a8d-af45-14ce410b4e35"}]}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/986cfc9e-4712-4336-9c3b-de53649948bf
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"986cfc9e-4712-4336-9c3b-de53649948bf","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.374Z","lastModified":"2026-12-20T06:50:35.443Z","location":"http://127.0.0.1:37045/scim/v2/Groups/986cfc9e-4712-4336-9c3b-de53649948bf"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"22b137e5-83d8-4dd4-8756-a255c22e6adc"},{"value":"d1888a39-5778-4ffc-92a9-914dbc5ae7f0"},{"value":"4009394b-a130-484a-8ed7-2a661152dc27"},{"value":"dc3f6af1-5fe8-4a8d-af45-14ce410b4e35"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/986cfc9e-4712-4336-9c3b-de53649948bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"986cfc9e-4712-4336-9c3b-de53649948bf","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.374Z","lastModified":"2026-12-20T06:50:35.443Z","location":"http://127.0.0.1:37045/scim/v2/Groups/986cfc9e-4712-4336-9c3b-de53649948bf"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"22b137e5-83d8-4dd4-8756-a255c22e6adc"},{"value":"d1888a39-5778-4ffc-92a9-914dbc5ae7f0"},{"value":"4009394b-a130-484a-8ed7-2a661152dc27"},{"value":"dc3f6af1-5fe8-4a8d-af45-14ce410b4e35"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9aezp5","emails":[{"primary":true,"type":"work","value":"sp5mcwx9aezp5-ada@example.com"}],"externalId":"sp5mcwx9aezp5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9aezp5-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c3b84990-29cf-41bf-8272-df34acd0acf8","externalId":"sp5mcwx9aezp5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.675Z","lastModified":"2026-12-20T06:50:34.675Z","location":"http://127.0.0.1:37045/scim/v2/Users/c3b84990-29cf-41bf-8272-df34acd0acf8"},"userName":"sp5mcwx9aezp5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9aezp5","active":true,"emails":[{"value":"sp5mcwx9aezp5-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx9aezp5","emails":[{"primary":true,"type":"work","value":"sp5mcwx9aezp5-ben@example.com"}],"externalId":"sp5mcwx9aezp5-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9aezp5-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"494d3bff-4fea-4094-86c0-195bdf78a09f","externalId":"sp5mcwx9aezp5-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.711Z","lastModified":"2026-12-20T06:50:34.711Z","location":"http://127.0.0.1:37045/scim/v2/Users/494d3bff-4fea-4094-86c0-195bdf78a09f"},"userName":"sp5mcwx9aezp5-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx9aezp5","active":true,"emails":[{"value":"sp5mcwx9aezp5-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9aezp5-ops","members":[{"value":"c3b84990-29cf-41bf-8272-df34acd0acf8"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f306cfdd-7c91-4baf-a909-e29c3d603979","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.755Z","lastModified":"2026-12-20T06:50:34.755Z","location":"http://127.0.0.1:37045/scim/v2/Groups/f306cfdd-7c91-4baf-a909-e29c3d603979"},"displayName":"sp5mcwx9aezp5-ops","members":[{"value":"c3b84990-29cf-41bf-8272-df34acd0acf8"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/f306cfdd-7c91-4baf-a909-e29c3d603979
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f306cfdd-7c91-4baf-a909-e29c3d603979","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.755Z","lastModified":"2026-12-20T06:50:34.755Z","location":"http://127.0.0.1:37045/scim/v2/Groups/f306cfdd-7c91-4baf-a909-e29c3d603979"},"displayName":"sp5mcwx9aezp5-ops","members":[{"value":"c3b84990-29cf-41bf-8272-df34acd0acf8"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/c3b84990-29cf-41bf-8272-df34acd0acf8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c3b84990-29cf-41bf-8272-df34acd0acf8","externalId":"sp5mcwx9aezp5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.675Z","lastModified":"2026-12-20T06:50:34.675Z","location":"http://127.0.0.1:37045/scim/v2/Users/c3b84990-29cf-41bf-8272-df34acd0acf8"},"userName":"sp5mcwx9aezp5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9aezp5","active":true,"emails":[{"value":"sp5mcwx9aezp5-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxebomw0","emails":[{"primary":true,"type":"work","value":"sp5mcwxebomw0-ada@example.com"}],"externalId":"sp5mcwxebomw0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxebomw0-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"838331d3-64a0-4e50-8e76-493c6c0fe4b7","externalId":"sp5mcwxebomw0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.410Z","lastModified":"2026-12-20T06:50:36.410Z","location":"http://127.0.0.1:37045/scim/v2/Users/838331d3-64a0-4e50-8e76-493c6c0fe4b7"},"userName":"sp5mcwxebomw0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxebomw0","active":true,"emails":[{"value":"sp5mcwxebomw0-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxebomw0","emails":[{"primary":true,"type":"work","value":"sp5mcwxebomw0-ben@example.com"}],"externalId":"sp5mcwxebomw0-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxebomw0-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eb217e57-9e51-4b12-85af-b4b79f754d34","externalId":"sp5mcwxebomw0-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.422Z","lastModified":"2026-12-20T06:50:36.422Z","location":"http://127.0.0.1:37045/scim/v2/Users/eb217e57-9e51-4b12-85af-b4b79f754d34"},"userName":"sp5mcwxebomw0-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxebomw0","active":true,"emails":[{"value":"sp5mcwxebomw0-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxebomw0-ops","members":[{"value":"838331d3-64a0-4e50-8e76-493c6c0fe4b7"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"96258914-205c-43c9-8285-77d530910c4c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.463Z","lastModified":"2026-12-20T06:50:36.463Z","location":"http://127.0.0.1:37045/scim/v2/Groups/96258914-205c-43c9-8285-77d530910c4c"},"displayName":"sp5mcwxebomw0-ops","members":[{"value":"838331d3-64a0-4e50-8e76-493c6c0fe4b7"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/96258914-205c-43c9-8285-77d530910c4c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"96258914-205c-43c9-8285-77d530910c4c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.463Z","lastModified":"2026-12-20T06:50:36.463Z","location":"http://127.0.0.1:37045/scim/v2/Groups/96258914-205c-43c9-8285-77d530910c4c"},"displayName":"sp5mcwxebomw0-ops","members":[{"value":"838331d3-64a0-4e50-8e76-493c6c0fe4b7"}]}'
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
      eq \"838331d3-64a0-4e50-8e76-493c6c0fe4b7\"].value","value":"eb217e57-9e51-4b12-85af-b4b79f754d34"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/96258914-205c-43c9-8285-77d530910c4c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"noTarget","detail":"Filter
      ''members[value eq \"838331d3-64a0-4e50-8e76-493c6c0fe4b7\"].value'' does not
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
    url: http://127.0.0.1:37045/scim/v2/Groups/96258914-205c-43c9-8285-77d530910c4c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"96258914-205c-43c9-8285-77d530910c4c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.463Z","lastModified":"2026-12-20T06:50:36.463Z","location":"http://127.0.0.1:37045/scim/v2/Groups/96258914-205c-43c9-8285-77d530910c4c"},"displayName":"sp5mcwxebomw0-ops","members":[{"value":"838331d3-64a0-4e50-8e76-493c6c0fe4b7"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9lgg8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx9lgg8x-ada@example.com"}],"externalId":"sp5mcwx9lgg8x-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9lgg8x-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"df144a25-1437-4e27-91c1-5e28c79657ac","externalId":"sp5mcwx9lgg8x-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.670Z","lastModified":"2026-12-20T06:50:34.670Z","location":"http://127.0.0.1:37045/scim/v2/Users/df144a25-1437-4e27-91c1-5e28c79657ac"},"userName":"sp5mcwx9lgg8x-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9lgg8x","active":true,"emails":[{"value":"sp5mcwx9lgg8x-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx9lgg8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx9lgg8x-ben@example.com"}],"externalId":"sp5mcwx9lgg8x-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9lgg8x-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d430a746-1249-480c-994c-abba235358ec","externalId":"sp5mcwx9lgg8x-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.718Z","lastModified":"2026-12-20T06:50:34.718Z","location":"http://127.0.0.1:37045/scim/v2/Users/d430a746-1249-480c-994c-abba235358ec"},"userName":"sp5mcwx9lgg8x-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx9lgg8x","active":true,"emails":[{"value":"sp5mcwx9lgg8x-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"df144a25-1437-4e27-91c1-5e28c79657ac"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a6bfa0b9-cde5-4ef0-98f2-67c49aac8bdd","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.766Z","lastModified":"2026-12-20T06:50:34.766Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a6bfa0b9-cde5-4ef0-98f2-67c49aac8bdd"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"df144a25-1437-4e27-91c1-5e28c79657ac"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/a6bfa0b9-cde5-4ef0-98f2-67c49aac8bdd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a6bfa0b9-cde5-4ef0-98f2-67c49aac8bdd","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.766Z","lastModified":"2026-12-20T06:50:34.766Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a6bfa0b9-cde5-4ef0-98f2-67c49aac8bdd"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"df144a25-1437-4e27-91c1-5e28c79657ac"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","value":{"members":[{"value":"d430a746-1249-480c-994c-abba235358ec"}]}}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/a6bfa0b9-cde5-4ef0-98f2-67c49aac8bdd
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a6bfa0b9-cde5-4ef0-98f2-67c49aac8bdd","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.766Z","lastModified":"2026-12-20T06:50:34.829Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a6bfa0b9-cde5-4ef0-98f2-67c49aac8bdd"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"df144a25-1437-4e27-91c1-5e28c79657ac"},{"value":"d430a746-1249-480c-994c-abba235358ec"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/a6bfa0b9-cde5-4ef0-98f2-67c49aac8bdd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a6bfa0b9-cde5-4ef0-98f2-67c49aac8bdd","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.766Z","lastModified":"2026-12-20T06:50:34.829Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a6bfa0b9-cde5-4ef0-98f2-67c49aac8bdd"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"df144a25-1437-4e27-91c1-5e28c79657ac"},{"value":"d430a746-1249-480c-994c-abba235358ec"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"members":[{"value":"d430a746-1249-480c-994c-abba235358ec"}]}}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/a6bfa0b9-cde5-4ef0-98f2-67c49aac8bdd
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a6bfa0b9-cde5-4ef0-98f2-67c49aac8bdd","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.766Z","lastModified":"2026-12-20T06:50:34.861Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a6bfa0b9-cde5-4ef0-98f2-67c49aac8bdd"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"df144a25-1437-4e27-91c1-5e28c79657ac"},{"value":"d430a746-1249-480c-994c-abba235358ec"},{"value":"d430a746-1249-480c-994c-abba235358ec"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/a6bfa0b9-cde5-4ef0-98f2-67c49aac8bdd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a6bfa0b9-cde5-4ef0-98f2-67c49aac8bdd","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.766Z","lastModified":"2026-12-20T06:50:34.861Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a6bfa0b9-cde5-4ef0-98f2-67c49aac8bdd"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"df144a25-1437-4e27-91c1-5e28c79657ac"},{"value":"d430a746-1249-480c-994c-abba235358ec"},{"value":"d430a746-1249-480c-994c-abba235358ec"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxyw4vkh","emails":[{"primary":true,"type":"work","value":"sp5mcwxyw4vkh-ada@example.com"}],"externalId":"sp5mcwxyw4vkh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyw4vkh-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b8c8e8aa-ab05-4d0b-8900-c198d921eeba","externalId":"sp5mcwxyw4vkh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.657Z","lastModified":"2026-12-20T06:50:34.657Z","location":"http://127.0.0.1:37045/scim/v2/Users/b8c8e8aa-ab05-4d0b-8900-c198d921eeba"},"userName":"sp5mcwxyw4vkh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyw4vkh","active":true,"emails":[{"value":"sp5mcwxyw4vkh-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxyw4vkh","emails":[{"primary":true,"type":"work","value":"sp5mcwxyw4vkh-ben@example.com"}],"externalId":"sp5mcwxyw4vkh-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyw4vkh-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5fdaeec-763e-45fb-a6ea-24ab3aab79aa","externalId":"sp5mcwxyw4vkh-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.676Z","lastModified":"2026-12-20T06:50:34.676Z","location":"http://127.0.0.1:37045/scim/v2/Users/e5fdaeec-763e-45fb-a6ea-24ab3aab79aa"},"userName":"sp5mcwxyw4vkh-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxyw4vkh","active":true,"emails":[{"value":"sp5mcwxyw4vkh-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"b8c8e8aa-ab05-4d0b-8900-c198d921eeba"},{"value":"e5fdaeec-763e-45fb-a6ea-24ab3aab79aa"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a94aa2ec-7f74-4faa-9023-4d72d5c401e1","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.754Z","lastModified":"2026-12-20T06:50:34.754Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a94aa2ec-7f74-4faa-9023-4d72d5c401e1"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"b8c8e8aa-ab05-4d0b-8900-c198d921eeba"},{"value":"e5fdaeec-763e-45fb-a6ea-24ab3aab79aa"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/a94aa2ec-7f74-4faa-9023-4d72d5c401e1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a94aa2ec-7f74-4faa-9023-4d72d5c401e1","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.754Z","lastModified":"2026-12-20T06:50:34.754Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a94aa2ec-7f74-4faa-9023-4d72d5c401e1"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"b8c8e8aa-ab05-4d0b-8900-c198d921eeba"},{"value":"e5fdaeec-763e-45fb-a6ea-24ab3aab79aa"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members"},{"op":"add","path":"members","value":[{"value":"e5fdaeec-763e-45fb-a6ea-24ab3aab79aa"}]}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/a94aa2ec-7f74-4faa-9023-4d72d5c401e1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a94aa2ec-7f74-4faa-9023-4d72d5c401e1","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.754Z","lastModified":"2026-12-20T06:50:34.790Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a94aa2ec-7f74-4faa-9023-4d72d5c401e1"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"e5fdaeec-763e-45fb-a6ea-24ab3aab79aa"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/a94aa2ec-7f74-4faa-9023-4d72d5c401e1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a94aa2ec-7f74-4faa-9023-4d72d5c401e1","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.754Z","lastModified":"2026-12-20T06:50:34.790Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a94aa2ec-7f74-4faa-9023-4d72d5c401e1"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"e5fdaeec-763e-45fb-a6ea-24ab3aab79aa"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/a94aa2ec-7f74-4faa-9023-4d72d5c401e1
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a94aa2ec-7f74-4faa-9023-4d72d5c401e1","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.754Z","lastModified":"2026-12-20T06:50:34.842Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a94aa2ec-7f74-4faa-9023-4d72d5c401e1"},"displayName":"sp5mcwxyw4vkh-ops"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/a94aa2ec-7f74-4faa-9023-4d72d5c401e1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a94aa2ec-7f74-4faa-9023-4d72d5c401e1","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.754Z","lastModified":"2026-12-20T06:50:34.842Z","location":"http://127.0.0.1:37045/scim/v2/Groups/a94aa2ec-7f74-4faa-9023-4d72d5c401e1"},"displayName":"sp5mcwxyw4vkh-ops"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d70afd33-a590-451b-968d-001b535380ce","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.410Z","lastModified":"2026-12-20T06:50:36.410Z","location":"http://127.0.0.1:37045/scim/v2/Groups/d70afd33-a590-451b-968d-001b535380ce"},"displayName":"sp5mcwxo1pau5-ops"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/d70afd33-a590-451b-968d-001b535380ce
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d70afd33-a590-451b-968d-001b535380ce","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.410Z","lastModified":"2026-12-20T06:50:36.410Z","location":"http://127.0.0.1:37045/scim/v2/Groups/d70afd33-a590-451b-968d-001b535380ce"},"displayName":"sp5mcwxo1pau5-ops"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/d70afd33-a590-451b-968d-001b535380ce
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
    url: http://127.0.0.1:37045/scim/v2/Groups/d70afd33-a590-451b-968d-001b535380ce
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d70afd33-a590-451b-968d-001b535380ce","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.410Z","lastModified":"2026-12-20T06:50:36.410Z","location":"http://127.0.0.1:37045/scim/v2/Groups/d70afd33-a590-451b-968d-001b535380ce"},"displayName":"sp5mcwxo1pau5-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxq6c5bz","emails":[{"primary":true,"type":"work","value":"sp5mcwxq6c5bz-ada@example.com"}],"externalId":"sp5mcwxq6c5bz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq6c5bz-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a782858-f45f-41c4-be37-262aeefdff36","externalId":"sp5mcwxq6c5bz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.651Z","lastModified":"2026-12-20T06:50:34.651Z","location":"http://127.0.0.1:37045/scim/v2/Users/1a782858-f45f-41c4-be37-262aeefdff36"},"userName":"sp5mcwxq6c5bz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6c5bz","active":true,"emails":[{"value":"sp5mcwxq6c5bz-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxq6c5bz-ops","members":[{"value":"1a782858-f45f-41c4-be37-262aeefdff36"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2e71c838-7063-43fd-a5dd-e431158654d9","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.717Z","lastModified":"2026-12-20T06:50:34.717Z","location":"http://127.0.0.1:37045/scim/v2/Groups/2e71c838-7063-43fd-a5dd-e431158654d9"},"displayName":"sp5mcwxq6c5bz-ops","members":[{"value":"1a782858-f45f-41c4-be37-262aeefdff36"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/2e71c838-7063-43fd-a5dd-e431158654d9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2e71c838-7063-43fd-a5dd-e431158654d9","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.717Z","lastModified":"2026-12-20T06:50:34.717Z","location":"http://127.0.0.1:37045/scim/v2/Groups/2e71c838-7063-43fd-a5dd-e431158654d9"},"displayName":"sp5mcwxq6c5bz-ops","members":[{"value":"1a782858-f45f-41c4-be37-262aeefdff36"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"1a782858-f45f-41c4-be37-262aeefdff36"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"79ec953c-39ea-4411-8cd6-d07a8c223990","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.765Z","lastModified":"2026-12-20T06:50:34.765Z","location":"http://127.0.0.1:37045/scim/v2/Groups/79ec953c-39ea-4411-8cd6-d07a8c223990"},"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"1a782858-f45f-41c4-be37-262aeefdff36"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/79ec953c-39ea-4411-8cd6-d07a8c223990
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"79ec953c-39ea-4411-8cd6-d07a8c223990","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.765Z","lastModified":"2026-12-20T06:50:34.765Z","location":"http://127.0.0.1:37045/scim/v2/Groups/79ec953c-39ea-4411-8cd6-d07a8c223990"},"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"1a782858-f45f-41c4-be37-262aeefdff36"}]}'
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
      eq \"1a782858-f45f-41c4-be37-262aeefdff36\"]"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/2e71c838-7063-43fd-a5dd-e431158654d9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2e71c838-7063-43fd-a5dd-e431158654d9","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.717Z","lastModified":"2026-12-20T06:50:34.834Z","location":"http://127.0.0.1:37045/scim/v2/Groups/2e71c838-7063-43fd-a5dd-e431158654d9"},"displayName":"sp5mcwxq6c5bz-ops"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/2e71c838-7063-43fd-a5dd-e431158654d9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2e71c838-7063-43fd-a5dd-e431158654d9","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.717Z","lastModified":"2026-12-20T06:50:34.834Z","location":"http://127.0.0.1:37045/scim/v2/Groups/2e71c838-7063-43fd-a5dd-e431158654d9"},"displayName":"sp5mcwxq6c5bz-ops"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/79ec953c-39ea-4411-8cd6-d07a8c223990
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"79ec953c-39ea-4411-8cd6-d07a8c223990","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.765Z","lastModified":"2026-12-20T06:50:34.765Z","location":"http://127.0.0.1:37045/scim/v2/Groups/79ec953c-39ea-4411-8cd6-d07a8c223990"},"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"1a782858-f45f-41c4-be37-262aeefdff36"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/1a782858-f45f-41c4-be37-262aeefdff36
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a782858-f45f-41c4-be37-262aeefdff36","externalId":"sp5mcwxq6c5bz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.651Z","lastModified":"2026-12-20T06:50:34.651Z","location":"http://127.0.0.1:37045/scim/v2/Users/1a782858-f45f-41c4-be37-262aeefdff36"},"userName":"sp5mcwxq6c5bz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6c5bz","active":true,"emails":[{"value":"sp5mcwxq6c5bz-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1q849f","emails":[{"primary":true,"type":"work","value":"sp5mcwx1q849f-ada@example.com"}],"externalId":"sp5mcwx1q849f-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1q849f-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f155a301-f8c9-4b75-9997-6c67cdcdede6","externalId":"sp5mcwx1q849f-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.285Z","lastModified":"2026-12-20T06:50:35.285Z","location":"http://127.0.0.1:37045/scim/v2/Users/f155a301-f8c9-4b75-9997-6c67cdcdede6"},"userName":"sp5mcwx1q849f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1q849f","active":true,"emails":[{"value":"sp5mcwx1q849f-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx1q849f","emails":[{"primary":true,"type":"work","value":"sp5mcwx1q849f-ben@example.com"}],"externalId":"sp5mcwx1q849f-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1q849f-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"348113fc-477f-4e60-ab73-fc2896950d3f","externalId":"sp5mcwx1q849f-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.304Z","lastModified":"2026-12-20T06:50:35.304Z","location":"http://127.0.0.1:37045/scim/v2/Users/348113fc-477f-4e60-ab73-fc2896950d3f"},"userName":"sp5mcwx1q849f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx1q849f","active":true,"emails":[{"value":"sp5mcwx1q849f-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx1q849f-ops","members":[{"value":"f155a301-f8c9-4b75-9997-6c67cdcdede6"},{"value":"348113fc-477f-4e60-ab73-fc2896950d3f"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5ed3f56b-3ac5-4448-8f45-bf433e52364c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.354Z","lastModified":"2026-12-20T06:50:35.354Z","location":"http://127.0.0.1:37045/scim/v2/Groups/5ed3f56b-3ac5-4448-8f45-bf433e52364c"},"displayName":"sp5mcwx1q849f-ops","members":[{"value":"f155a301-f8c9-4b75-9997-6c67cdcdede6"},{"value":"348113fc-477f-4e60-ab73-fc2896950d3f"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/5ed3f56b-3ac5-4448-8f45-bf433e52364c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5ed3f56b-3ac5-4448-8f45-bf433e52364c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.354Z","lastModified":"2026-12-20T06:50:35.354Z","location":"http://127.0.0.1:37045/scim/v2/Groups/5ed3f56b-3ac5-4448-8f45-bf433e52364c"},"displayName":"sp5mcwx1q849f-ops","members":[{"value":"f155a301-f8c9-4b75-9997-6c67cdcdede6"},{"value":"348113fc-477f-4e60-ab73-fc2896950d3f"}]}'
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
      eq \"f155a301-f8c9-4b75-9997-6c67cdcdede6\" or value eq \"348113fc-477f-4e60-ab73-fc2896950d3f\"]"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/5ed3f56b-3ac5-4448-8f45-bf433e52364c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5ed3f56b-3ac5-4448-8f45-bf433e52364c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.354Z","lastModified":"2026-12-20T06:50:35.388Z","location":"http://127.0.0.1:37045/scim/v2/Groups/5ed3f56b-3ac5-4448-8f45-bf433e52364c"},"displayName":"sp5mcwx1q849f-ops"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/5ed3f56b-3ac5-4448-8f45-bf433e52364c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5ed3f56b-3ac5-4448-8f45-bf433e52364c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.354Z","lastModified":"2026-12-20T06:50:35.388Z","location":"http://127.0.0.1:37045/scim/v2/Groups/5ed3f56b-3ac5-4448-8f45-bf433e52364c"},"displayName":"sp5mcwx1q849f-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx187f9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx187f9b-ada@example.com"}],"externalId":"sp5mcwx187f9b-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx187f9b-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c2cfe2ef-9202-40c0-8a62-e1b6f4c43692","externalId":"sp5mcwx187f9b-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.405Z","lastModified":"2026-12-20T06:50:36.405Z","location":"http://127.0.0.1:37045/scim/v2/Users/c2cfe2ef-9202-40c0-8a62-e1b6f4c43692"},"userName":"sp5mcwx187f9b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx187f9b","active":true,"emails":[{"value":"sp5mcwx187f9b-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx187f9b-ops","members":[{"value":"c2cfe2ef-9202-40c0-8a62-e1b6f4c43692"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c608eb66-1481-41ef-9d37-1cfed10e7e50","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.440Z","lastModified":"2026-12-20T06:50:36.440Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c608eb66-1481-41ef-9d37-1cfed10e7e50"},"displayName":"sp5mcwx187f9b-ops","members":[{"value":"c2cfe2ef-9202-40c0-8a62-e1b6f4c43692"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/c608eb66-1481-41ef-9d37-1cfed10e7e50
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c608eb66-1481-41ef-9d37-1cfed10e7e50","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.440Z","lastModified":"2026-12-20T06:50:36.440Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c608eb66-1481-41ef-9d37-1cfed10e7e50"},"displayName":"sp5mcwx187f9b-ops","members":[{"value":"c2cfe2ef-9202-40c0-8a62-e1b6f4c43692"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/c608eb66-1481-41ef-9d37-1cfed10e7e50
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
    url: http://127.0.0.1:37045/scim/v2/Groups/c608eb66-1481-41ef-9d37-1cfed10e7e50
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c608eb66-1481-41ef-9d37-1cfed10e7e50","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.440Z","lastModified":"2026-12-20T06:50:36.468Z","location":"http://127.0.0.1:37045/scim/v2/Groups/c608eb66-1481-41ef-9d37-1cfed10e7e50"},"displayName":"sp5mcwx187f9b-ops","members":[{"value":"c2cfe2ef-9202-40c0-8a62-e1b6f4c43692"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxak6kuj","emails":[{"primary":true,"type":"work","value":"sp5mcwxak6kuj-ada@example.com"}],"externalId":"sp5mcwxak6kuj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxak6kuj-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a16506cf-43b0-42d8-8d7a-fb57a05c0f70","externalId":"sp5mcwxak6kuj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.408Z","lastModified":"2026-12-20T06:50:36.408Z","location":"http://127.0.0.1:37045/scim/v2/Users/a16506cf-43b0-42d8-8d7a-fb57a05c0f70"},"userName":"sp5mcwxak6kuj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxak6kuj","active":true,"emails":[{"value":"sp5mcwxak6kuj-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2d1a7dd6-030c-4ceb-bfd4-03c2c661b5e9","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.420Z","lastModified":"2026-12-20T06:50:36.420Z","location":"http://127.0.0.1:37045/scim/v2/Groups/2d1a7dd6-030c-4ceb-bfd4-03c2c661b5e9"},"displayName":"sp5mcwxak6kuj-ops"}'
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
      - rfc.patch.remove-non-member-status
    url: http://127.0.0.1:37045/scim/v2/Groups/2d1a7dd6-030c-4ceb-bfd4-03c2c661b5e9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2d1a7dd6-030c-4ceb-bfd4-03c2c661b5e9","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.420Z","lastModified":"2026-12-20T06:50:36.420Z","location":"http://127.0.0.1:37045/scim/v2/Groups/2d1a7dd6-030c-4ceb-bfd4-03c2c661b5e9"},"displayName":"sp5mcwxak6kuj-ops"}'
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
      eq \"a16506cf-43b0-42d8-8d7a-fb57a05c0f70\"]"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/2d1a7dd6-030c-4ceb-bfd4-03c2c661b5e9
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0phoud","emails":[{"primary":true,"type":"work","value":"sp5mcwx0phoud-ada@example.com"}],"externalId":"sp5mcwx0phoud-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0phoud-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cae60148-2bb3-49c2-9103-c6bd60c91b7c","externalId":"sp5mcwx0phoud-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.624Z","lastModified":"2026-12-20T06:50:35.624Z","location":"http://127.0.0.1:37045/scim/v2/Users/cae60148-2bb3-49c2-9103-c6bd60c91b7c"},"userName":"sp5mcwx0phoud-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0phoud","active":true,"emails":[{"value":"sp5mcwx0phoud-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx0phoud","emails":[{"primary":true,"type":"work","value":"sp5mcwx0phoud-ben@example.com"}],"externalId":"sp5mcwx0phoud-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0phoud-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c7cd9b7-5b52-4d21-b500-2af9f914ed4c","externalId":"sp5mcwx0phoud-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.639Z","lastModified":"2026-12-20T06:50:35.639Z","location":"http://127.0.0.1:37045/scim/v2/Users/9c7cd9b7-5b52-4d21-b500-2af9f914ed4c"},"userName":"sp5mcwx0phoud-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx0phoud","active":true,"emails":[{"value":"sp5mcwx0phoud-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx0phoud-ops","members":[{"value":"cae60148-2bb3-49c2-9103-c6bd60c91b7c"},{"value":"9c7cd9b7-5b52-4d21-b500-2af9f914ed4c"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"360a25ce-63e8-430d-b440-f33ea058b253","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.726Z","lastModified":"2026-12-20T06:50:35.726Z","location":"http://127.0.0.1:37045/scim/v2/Groups/360a25ce-63e8-430d-b440-f33ea058b253"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"cae60148-2bb3-49c2-9103-c6bd60c91b7c"},{"value":"9c7cd9b7-5b52-4d21-b500-2af9f914ed4c"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/360a25ce-63e8-430d-b440-f33ea058b253
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"360a25ce-63e8-430d-b440-f33ea058b253","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.726Z","lastModified":"2026-12-20T06:50:35.726Z","location":"http://127.0.0.1:37045/scim/v2/Groups/360a25ce-63e8-430d-b440-f33ea058b253"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"cae60148-2bb3-49c2-9103-c6bd60c91b7c"},{"value":"9c7cd9b7-5b52-4d21-b500-2af9f914ed4c"}]}'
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
      eq \"cae60148-2bb3-49c2-9103-c6bd60c91b7c\"]"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/360a25ce-63e8-430d-b440-f33ea058b253
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"360a25ce-63e8-430d-b440-f33ea058b253","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.726Z","lastModified":"2026-12-20T06:50:35.751Z","location":"http://127.0.0.1:37045/scim/v2/Groups/360a25ce-63e8-430d-b440-f33ea058b253"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"9c7cd9b7-5b52-4d21-b500-2af9f914ed4c"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/360a25ce-63e8-430d-b440-f33ea058b253
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"360a25ce-63e8-430d-b440-f33ea058b253","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.726Z","lastModified":"2026-12-20T06:50:35.751Z","location":"http://127.0.0.1:37045/scim/v2/Groups/360a25ce-63e8-430d-b440-f33ea058b253"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"9c7cd9b7-5b52-4d21-b500-2af9f914ed4c"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9wlsgy","emails":[{"primary":true,"type":"work","value":"sp5mcwx9wlsgy-ada@example.com"}],"externalId":"sp5mcwx9wlsgy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9wlsgy-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"501cc3ea-f4eb-4ea0-bbb3-df74bcb0e56a","externalId":"sp5mcwx9wlsgy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.701Z","lastModified":"2026-12-20T06:50:34.701Z","location":"http://127.0.0.1:37045/scim/v2/Users/501cc3ea-f4eb-4ea0-bbb3-df74bcb0e56a"},"userName":"sp5mcwx9wlsgy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9wlsgy","active":true,"emails":[{"value":"sp5mcwx9wlsgy-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9wlsgy-ops","members":[{"value":"501cc3ea-f4eb-4ea0-bbb3-df74bcb0e56a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6b34db20-0133-4d28-a6d9-ca7f520cd741","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.733Z","lastModified":"2026-12-20T06:50:34.733Z","location":"http://127.0.0.1:37045/scim/v2/Groups/6b34db20-0133-4d28-a6d9-ca7f520cd741"},"displayName":"sp5mcwx9wlsgy-ops","members":[{"value":"501cc3ea-f4eb-4ea0-bbb3-df74bcb0e56a"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/6b34db20-0133-4d28-a6d9-ca7f520cd741
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6b34db20-0133-4d28-a6d9-ca7f520cd741","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.733Z","lastModified":"2026-12-20T06:50:34.733Z","location":"http://127.0.0.1:37045/scim/v2/Groups/6b34db20-0133-4d28-a6d9-ca7f520cd741"},"displayName":"sp5mcwx9wlsgy-ops","members":[{"value":"501cc3ea-f4eb-4ea0-bbb3-df74bcb0e56a"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/6b34db20-0133-4d28-a6d9-ca7f520cd741
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6b34db20-0133-4d28-a6d9-ca7f520cd741","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.733Z","lastModified":"2026-12-20T06:50:34.781Z","location":"http://127.0.0.1:37045/scim/v2/Groups/6b34db20-0133-4d28-a6d9-ca7f520cd741"},"displayName":"sp5mcwx9wlsgy-support","members":[{"value":"501cc3ea-f4eb-4ea0-bbb3-df74bcb0e56a"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/6b34db20-0133-4d28-a6d9-ca7f520cd741
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6b34db20-0133-4d28-a6d9-ca7f520cd741","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.733Z","lastModified":"2026-12-20T06:50:34.781Z","location":"http://127.0.0.1:37045/scim/v2/Groups/6b34db20-0133-4d28-a6d9-ca7f520cd741"},"displayName":"sp5mcwx9wlsgy-support","members":[{"value":"501cc3ea-f4eb-4ea0-bbb3-df74bcb0e56a"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/6b34db20-0133-4d28-a6d9-ca7f520cd741
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6b34db20-0133-4d28-a6d9-ca7f520cd741","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.733Z","lastModified":"2026-12-20T06:50:34.827Z","location":"http://127.0.0.1:37045/scim/v2/Groups/6b34db20-0133-4d28-a6d9-ca7f520cd741"},"displayName":"sp5mcwx9wlsgy-service","members":[{"value":"501cc3ea-f4eb-4ea0-bbb3-df74bcb0e56a"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/6b34db20-0133-4d28-a6d9-ca7f520cd741
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6b34db20-0133-4d28-a6d9-ca7f520cd741","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.733Z","lastModified":"2026-12-20T06:50:34.827Z","location":"http://127.0.0.1:37045/scim/v2/Groups/6b34db20-0133-4d28-a6d9-ca7f520cd741"},"displayName":"sp5mcwx9wlsgy-service","members":[{"value":"501cc3ea-f4eb-4ea0-bbb3-df74bcb0e56a"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxuzujpj","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzujpj-ada@example.com"}],"externalId":"sp5mcwxuzujpj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzujpj-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b2d64cc-e4e7-4ef9-8003-8359c40f9c50","externalId":"sp5mcwxuzujpj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.657Z","lastModified":"2026-12-20T06:50:34.657Z","location":"http://127.0.0.1:37045/scim/v2/Users/1b2d64cc-e4e7-4ef9-8003-8359c40f9c50"},"userName":"sp5mcwxuzujpj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuzujpj","active":true,"emails":[{"value":"sp5mcwxuzujpj-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxuzujpj","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzujpj-ben@example.com"}],"externalId":"sp5mcwxuzujpj-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzujpj-ben@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0c401ffe-0675-4c64-addc-e642c4d328dd","externalId":"sp5mcwxuzujpj-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.675Z","lastModified":"2026-12-20T06:50:34.675Z","location":"http://127.0.0.1:37045/scim/v2/Users/0c401ffe-0675-4c64-addc-e642c4d328dd"},"userName":"sp5mcwxuzujpj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxuzujpj","active":true,"emails":[{"value":"sp5mcwxuzujpj-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxuzujpj","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzujpj-cy@example.com"}],"externalId":"sp5mcwxuzujpj-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzujpj-cy@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"872a62a8-00cd-4993-98e6-d8f14bf67cdf","externalId":"sp5mcwxuzujpj-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.709Z","lastModified":"2026-12-20T06:50:34.709Z","location":"http://127.0.0.1:37045/scim/v2/Users/872a62a8-00cd-4993-98e6-d8f14bf67cdf"},"userName":"sp5mcwxuzujpj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxuzujpj","active":true,"emails":[{"value":"sp5mcwxuzujpj-cy@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"1b2d64cc-e4e7-4ef9-8003-8359c40f9c50"},{"value":"0c401ffe-0675-4c64-addc-e642c4d328dd"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1dcfe9cf-3fdf-4574-8773-e8b9c89a7fc9","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.771Z","lastModified":"2026-12-20T06:50:34.771Z","location":"http://127.0.0.1:37045/scim/v2/Groups/1dcfe9cf-3fdf-4574-8773-e8b9c89a7fc9"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"1b2d64cc-e4e7-4ef9-8003-8359c40f9c50"},{"value":"0c401ffe-0675-4c64-addc-e642c4d328dd"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/1dcfe9cf-3fdf-4574-8773-e8b9c89a7fc9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1dcfe9cf-3fdf-4574-8773-e8b9c89a7fc9","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.771Z","lastModified":"2026-12-20T06:50:34.771Z","location":"http://127.0.0.1:37045/scim/v2/Groups/1dcfe9cf-3fdf-4574-8773-e8b9c89a7fc9"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"1b2d64cc-e4e7-4ef9-8003-8359c40f9c50"},{"value":"0c401ffe-0675-4c64-addc-e642c4d328dd"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"members","value":[{"value":"0c401ffe-0675-4c64-addc-e642c4d328dd"},{"value":"872a62a8-00cd-4993-98e6-d8f14bf67cdf"}]}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/1dcfe9cf-3fdf-4574-8773-e8b9c89a7fc9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1dcfe9cf-3fdf-4574-8773-e8b9c89a7fc9","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.771Z","lastModified":"2026-12-20T06:50:34.839Z","location":"http://127.0.0.1:37045/scim/v2/Groups/1dcfe9cf-3fdf-4574-8773-e8b9c89a7fc9"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"0c401ffe-0675-4c64-addc-e642c4d328dd"},{"value":"872a62a8-00cd-4993-98e6-d8f14bf67cdf"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/1dcfe9cf-3fdf-4574-8773-e8b9c89a7fc9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1dcfe9cf-3fdf-4574-8773-e8b9c89a7fc9","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.771Z","lastModified":"2026-12-20T06:50:34.839Z","location":"http://127.0.0.1:37045/scim/v2/Groups/1dcfe9cf-3fdf-4574-8773-e8b9c89a7fc9"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"0c401ffe-0675-4c64-addc-e642c4d328dd"},{"value":"872a62a8-00cd-4993-98e6-d8f14bf67cdf"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/1dcfe9cf-3fdf-4574-8773-e8b9c89a7fc9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1dcfe9cf-3fdf-4574-8773-e8b9c89a7fc9","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.771Z","lastModified":"2026-12-20T06:50:34.867Z","location":"http://127.0.0.1:37045/scim/v2/Groups/1dcfe9cf-3fdf-4574-8773-e8b9c89a7fc9"},"displayName":"sp5mcwxuzujpj-ops","members":[]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/1dcfe9cf-3fdf-4574-8773-e8b9c89a7fc9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1dcfe9cf-3fdf-4574-8773-e8b9c89a7fc9","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.771Z","lastModified":"2026-12-20T06:50:34.867Z","location":"http://127.0.0.1:37045/scim/v2/Groups/1dcfe9cf-3fdf-4574-8773-e8b9c89a7fc9"},"displayName":"sp5mcwxuzujpj-ops","members":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxx7qvz2","emails":[{"primary":true,"type":"work","value":"sp5mcwxx7qvz2-ada@example.com"}],"externalId":"sp5mcwxx7qvz2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx7qvz2-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ee0ab18b-4f73-46ad-b47a-81e0af72494b","externalId":"sp5mcwxx7qvz2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.625Z","lastModified":"2026-12-20T06:50:35.625Z","location":"http://127.0.0.1:37045/scim/v2/Users/ee0ab18b-4f73-46ad-b47a-81e0af72494b"},"userName":"sp5mcwxx7qvz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx7qvz2","active":true,"emails":[{"value":"sp5mcwxx7qvz2-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"ee0ab18b-4f73-46ad-b47a-81e0af72494b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4cad3cb9-6bb2-4cc3-ba17-609eb8a70dcf","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.671Z","lastModified":"2026-12-20T06:50:35.671Z","location":"http://127.0.0.1:37045/scim/v2/Groups/4cad3cb9-6bb2-4cc3-ba17-609eb8a70dcf"},"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"ee0ab18b-4f73-46ad-b47a-81e0af72494b"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/4cad3cb9-6bb2-4cc3-ba17-609eb8a70dcf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4cad3cb9-6bb2-4cc3-ba17-609eb8a70dcf","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.671Z","lastModified":"2026-12-20T06:50:35.671Z","location":"http://127.0.0.1:37045/scim/v2/Groups/4cad3cb9-6bb2-4cc3-ba17-609eb8a70dcf"},"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"ee0ab18b-4f73-46ad-b47a-81e0af72494b"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/ee0ab18b-4f73-46ad-b47a-81e0af72494b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ee0ab18b-4f73-46ad-b47a-81e0af72494b","externalId":"sp5mcwxx7qvz2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.625Z","lastModified":"2026-12-20T06:50:35.625Z","location":"http://127.0.0.1:37045/scim/v2/Users/ee0ab18b-4f73-46ad-b47a-81e0af72494b"},"userName":"sp5mcwxx7qvz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx7qvz2","active":true,"emails":[{"value":"sp5mcwxx7qvz2-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/ee0ab18b-4f73-46ad-b47a-81e0af72494b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ee0ab18b-4f73-46ad-b47a-81e0af72494b","externalId":"sp5mcwxx7qvz2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.625Z","lastModified":"2026-12-20T06:50:35.733Z","location":"http://127.0.0.1:37045/scim/v2/Users/ee0ab18b-4f73-46ad-b47a-81e0af72494b"},"userName":"sp5mcwxx7qvz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxx7qvz2","active":true,"emails":[{"value":"sp5mcwxx7qvz2-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/4cad3cb9-6bb2-4cc3-ba17-609eb8a70dcf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4cad3cb9-6bb2-4cc3-ba17-609eb8a70dcf","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.671Z","lastModified":"2026-12-20T06:50:35.671Z","location":"http://127.0.0.1:37045/scim/v2/Groups/4cad3cb9-6bb2-4cc3-ba17-609eb8a70dcf"},"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"ee0ab18b-4f73-46ad-b47a-81e0af72494b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
