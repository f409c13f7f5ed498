---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpbpt0a","emails":[{"primary":true,"type":"work","value":"sp5mcwxpbpt0a-ada.mail@example.com"}],"externalId":"sp5mcwxpbpt0a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpbpt0a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4816f435-6880-410f-bc96-20fcaecde894","externalId":"sp5mcwxpbpt0a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:25.172Z","lastModified":"2026-12-24T22:34:25.172Z","location":"http://127.0.0.1:43367/scim/v2/Users/4816f435-6880-410f-bc96-20fcaecde894"},"userName":"sp5mcwxpbpt0a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpbpt0a","active":true,"emails":[{"value":"sp5mcwxpbpt0a-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"4816f435-6880-410f-bc96-20fcaecde894"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"98dae37b-203a-4e7a-86b8-349c6f3f6a27","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.199Z","lastModified":"2026-12-24T22:34:25.199Z","location":"http://127.0.0.1:43367/scim/v2/Groups/98dae37b-203a-4e7a-86b8-349c6f3f6a27"},"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"4816f435-6880-410f-bc96-20fcaecde894"}]}'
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
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:43367/scim/v2/Groups/98dae37b-203a-4e7a-86b8-349c6f3f6a27
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"98dae37b-203a-4e7a-86b8-349c6f3f6a27","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.199Z","lastModified":"2026-12-24T22:34:25.199Z","location":"http://127.0.0.1:43367/scim/v2/Groups/98dae37b-203a-4e7a-86b8-349c6f3f6a27"},"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"4816f435-6880-410f-bc96-20fcaecde894"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxpbpt0a-ops","externalId":"sp5mcwxpbpt0a-ops-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9eb9e56b-9969-415c-bbf1-651da4d60a07","externalId":"sp5mcwxpbpt0a-ops-ext","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.220Z","lastModified":"2026-12-24T22:34:25.220Z","location":"http://127.0.0.1:43367/scim/v2/Groups/9eb9e56b-9969-415c-bbf1-651da4d60a07"},"displayName":"sp5mcwxpbpt0a-ops"}'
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
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:43367/scim/v2/Groups/9eb9e56b-9969-415c-bbf1-651da4d60a07
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9eb9e56b-9969-415c-bbf1-651da4d60a07","externalId":"sp5mcwxpbpt0a-ops-ext","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.220Z","lastModified":"2026-12-24T22:34:25.220Z","location":"http://127.0.0.1:43367/scim/v2/Groups/9eb9e56b-9969-415c-bbf1-651da4d60a07"},"displayName":"sp5mcwxpbpt0a-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"4816f435-6880-410f-bc96-20fcaecde894"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:43367/scim/v2/Groups/9eb9e56b-9969-415c-bbf1-651da4d60a07
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9eb9e56b-9969-415c-bbf1-651da4d60a07","externalId":"sp5mcwxpbpt0a-ops-ext","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.220Z","lastModified":"2026-12-24T22:34:25.242Z","location":"http://127.0.0.1:43367/scim/v2/Groups/9eb9e56b-9969-415c-bbf1-651da4d60a07"},"displayName":"sp5mcwxpbpt0a-ops","members":[{"value":"4816f435-6880-410f-bc96-20fcaecde894"}]}'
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
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:43367/scim/v2/Groups/9eb9e56b-9969-415c-bbf1-651da4d60a07
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9eb9e56b-9969-415c-bbf1-651da4d60a07","externalId":"sp5mcwxpbpt0a-ops-ext","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.220Z","lastModified":"2026-12-24T22:34:25.242Z","location":"http://127.0.0.1:43367/scim/v2/Groups/9eb9e56b-9969-415c-bbf1-651da4d60a07"},"displayName":"sp5mcwxpbpt0a-ops","members":[{"value":"4816f435-6880-410f-bc96-20fcaecde894"}]}'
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
      - rfc.patch.add-member-keeps-the-rest
    url: http://127.0.0.1:43367/scim/v2/Groups/98dae37b-203a-4e7a-86b8-349c6f3f6a27
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"98dae37b-203a-4e7a-86b8-349c6f3f6a27","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.199Z","lastModified":"2026-12-24T22:34:25.199Z","location":"http://127.0.0.1:43367/scim/v2/Groups/98dae37b-203a-4e7a-86b8-349c6f3f6a27"},"displayName":"sp5mcwxpbpt0a-dev","members":[{"value":"4816f435-6880-410f-bc96-20fcaecde894"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxa06yxp","emails":[{"primary":true,"type":"work","value":"sp5mcwxa06yxp-ada.mail@example.com"}],"externalId":"sp5mcwxa06yxp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa06yxp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.created-stays
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"960a56dd-6a62-4b56-983c-5bee127bd7ef","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:04.436Z","lastModified":"2026-12-24T22:35:04.436Z","location":"http://127.0.0.1:43367/scim/v2/Users/960a56dd-6a62-4b56-983c-5bee127bd7ef"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa06yxp","active":true,"emails":[{"value":"sp5mcwxa06yxp-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.created-stays
    url: http://127.0.0.1:43367/scim/v2/Users/960a56dd-6a62-4b56-983c-5bee127bd7ef
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"960a56dd-6a62-4b56-983c-5bee127bd7ef","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:04.436Z","lastModified":"2026-12-24T22:35:04.436Z","location":"http://127.0.0.1:43367/scim/v2/Users/960a56dd-6a62-4b56-983c-5bee127bd7ef"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa06yxp","active":true,"emails":[{"value":"sp5mcwxa06yxp-ada.mail@example.com","type":"work","primary":true}]}'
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
      sp5mcwxa06yxp"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.created-stays
    url: http://127.0.0.1:43367/scim/v2/Users/960a56dd-6a62-4b56-983c-5bee127bd7ef
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"960a56dd-6a62-4b56-983c-5bee127bd7ef","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:04.436Z","lastModified":"2026-12-24T22:35:04.521Z","location":"http://127.0.0.1:43367/scim/v2/Users/960a56dd-6a62-4b56-983c-5bee127bd7ef"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxa06yxp","active":true,"emails":[{"value":"sp5mcwxa06yxp-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.created-stays
    url: http://127.0.0.1:43367/scim/v2/Users/960a56dd-6a62-4b56-983c-5bee127bd7ef
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"960a56dd-6a62-4b56-983c-5bee127bd7ef","externalId":"sp5mcwxa06yxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:04.436Z","lastModified":"2026-12-24T22:35:04.521Z","location":"http://127.0.0.1:43367/scim/v2/Users/960a56dd-6a62-4b56-983c-5bee127bd7ef"},"userName":"sp5mcwxa06yxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxa06yxp","active":true,"emails":[{"value":"sp5mcwxa06yxp-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjgcp20","emails":[{"primary":true,"type":"work","value":"sp5mcwxjgcp20-ada.mail@example.com"}],"externalId":"sp5mcwxjgcp20-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjgcp20-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.excluded-members-stay
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f6951d4f-3af0-467d-aa42-309228cb76ae","externalId":"sp5mcwxjgcp20-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:28.907Z","lastModified":"2026-12-24T22:34:28.907Z","location":"http://127.0.0.1:43367/scim/v2/Users/f6951d4f-3af0-467d-aa42-309228cb76ae"},"userName":"sp5mcwxjgcp20-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjgcp20","active":true,"emails":[{"value":"sp5mcwxjgcp20-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxjgcp20-ops","members":[{"value":"f6951d4f-3af0-467d-aa42-309228cb76ae"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.excluded-members-stay
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a8259a46-6ce5-4f1a-82c3-b857a54f7582","meta":{"resourceType":"Group","created":"2026-12-24T22:34:28.968Z","lastModified":"2026-12-24T22:34:28.968Z","location":"http://127.0.0.1:43367/scim/v2/Groups/a8259a46-6ce5-4f1a-82c3-b857a54f7582"},"displayName":"sp5mcwxjgcp20-ops","members":[{"value":"f6951d4f-3af0-467d-aa42-309228cb76ae"}]}'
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
      - rfc.patch.excluded-members-stay
    url: http://127.0.0.1:43367/scim/v2/Groups/a8259a46-6ce5-4f1a-82c3-b857a54f7582
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a8259a46-6ce5-4f1a-82c3-b857a54f7582","meta":{"resourceType":"Group","created":"2026-12-24T22:34:28.968Z","lastModified":"2026-12-24T22:34:28.968Z","location":"http://127.0.0.1:43367/scim/v2/Groups/a8259a46-6ce5-4f1a-82c3-b857a54f7582"},"displayName":"sp5mcwxjgcp20-ops","members":[{"value":"f6951d4f-3af0-467d-aa42-309228cb76ae"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxjgcp20-support"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.excluded-members-stay
    url: http://127.0.0.1:43367/scim/v2/Groups/a8259a46-6ce5-4f1a-82c3-b857a54f7582?excludedAttributes=members
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a8259a46-6ce5-4f1a-82c3-b857a54f7582","meta":{"resourceType":"Group","created":"2026-12-24T22:34:28.968Z","lastModified":"2026-12-24T22:34:29.041Z","location":"http://127.0.0.1:43367/scim/v2/Groups/a8259a46-6ce5-4f1a-82c3-b857a54f7582"},"displayName":"sp5mcwxjgcp20-support"}'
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
      - rfc.patch.excluded-members-stay
    url: http://127.0.0.1:43367/scim/v2/Groups/a8259a46-6ce5-4f1a-82c3-b857a54f7582
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a8259a46-6ce5-4f1a-82c3-b857a54f7582","meta":{"resourceType":"Group","created":"2026-12-24T22:34:28.968Z","lastModified":"2026-12-24T22:34:29.041Z","location":"http://127.0.0.1:43367/scim/v2/Groups/a8259a46-6ce5-4f1a-82c3-b857a54f7582"},"displayName":"sp5mcwxjgcp20-support"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","type":"work"}],"displayName":"Ada
      Quill sp5mcwx1bw73o","emails":[{"primary":true,"type":"work","value":"sp5mcwx1bw73o-ada.mail@example.com"}],"externalId":"sp5mcwx1bw73o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1bw73o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.keeps-addresses
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c308763e-c263-4181-bc27-d83d907788e2","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.764Z","lastModified":"2026-12-24T22:34:41.764Z","location":"http://127.0.0.1:43367/scim/v2/Users/c308763e-c263-4181-bc27-d83d907788e2"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1bw73o","active":true,"emails":[{"value":"sp5mcwx1bw73o-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
      - rfc.patch.keeps-addresses
    url: http://127.0.0.1:43367/scim/v2/Users/c308763e-c263-4181-bc27-d83d907788e2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c308763e-c263-4181-bc27-d83d907788e2","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.764Z","lastModified":"2026-12-24T22:34:41.764Z","location":"http://127.0.0.1:43367/scim/v2/Users/c308763e-c263-4181-bc27-d83d907788e2"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1bw73o","active":true,"emails":[{"value":"sp5mcwx1bw73o-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
      sp5mcwx1bw73o"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.keeps-addresses
    url: http://127.0.0.1:43367/scim/v2/Users/c308763e-c263-4181-bc27-d83d907788e2
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c308763e-c263-4181-bc27-d83d907788e2","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.764Z","lastModified":"2026-12-24T22:34:41.808Z","location":"http://127.0.0.1:43367/scim/v2/Users/c308763e-c263-4181-bc27-d83d907788e2"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx1bw73o","active":true,"emails":[{"value":"sp5mcwx1bw73o-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
      - rfc.patch.keeps-addresses
    url: http://127.0.0.1:43367/scim/v2/Users/c308763e-c263-4181-bc27-d83d907788e2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c308763e-c263-4181-bc27-d83d907788e2","externalId":"sp5mcwx1bw73o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.764Z","lastModified":"2026-12-24T22:34:41.808Z","location":"http://127.0.0.1:43367/scim/v2/Users/c308763e-c263-4181-bc27-d83d907788e2"},"userName":"sp5mcwx1bw73o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx1bw73o","active":true,"emails":[{"value":"sp5mcwx1bw73o-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6lyszh","emails":[{"primary":true,"type":"work","value":"sp5mcwx6lyszh-ada.mail@example.com"}],"externalId":"sp5mcwx6lyszh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6lyszh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"374c46ce-975f-4e5d-b6ff-f8b174eea601","externalId":"sp5mcwx6lyszh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:12.713Z","lastModified":"2026-12-24T22:34:12.713Z","location":"http://127.0.0.1:43367/scim/v2/Users/374c46ce-975f-4e5d-b6ff-f8b174eea601"},"userName":"sp5mcwx6lyszh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6lyszh","active":true,"emails":[{"value":"sp5mcwx6lyszh-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"374c46ce-975f-4e5d-b6ff-f8b174eea601"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d44e7ec9-b88b-4911-a2fe-998ceb472150","meta":{"resourceType":"Group","created":"2026-12-24T22:34:12.752Z","lastModified":"2026-12-24T22:34:12.752Z","location":"http://127.0.0.1:43367/scim/v2/Groups/d44e7ec9-b88b-4911-a2fe-998ceb472150"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"374c46ce-975f-4e5d-b6ff-f8b174eea601"}]}'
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
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:43367/scim/v2/Groups/d44e7ec9-b88b-4911-a2fe-998ceb472150
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d44e7ec9-b88b-4911-a2fe-998ceb472150","meta":{"resourceType":"Group","created":"2026-12-24T22:34:12.752Z","lastModified":"2026-12-24T22:34:12.752Z","location":"http://127.0.0.1:43367/scim/v2/Groups/d44e7ec9-b88b-4911-a2fe-998ceb472150"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"374c46ce-975f-4e5d-b6ff-f8b174eea601"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"374c46ce-975f-4e5d-b6ff-f8b174eea601"}]},{"op":"remove","path":"members[value
      eq \"374c46ce-975f-4e5d-b6ff-f8b174eea601\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:43367/scim/v2/Groups/d44e7ec9-b88b-4911-a2fe-998ceb472150
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d44e7ec9-b88b-4911-a2fe-998ceb472150","meta":{"resourceType":"Group","created":"2026-12-24T22:34:12.752Z","lastModified":"2026-12-24T22:34:12.766Z","location":"http://127.0.0.1:43367/scim/v2/Groups/d44e7ec9-b88b-4911-a2fe-998ceb472150"},"displayName":"sp5mcwx6lyszh-ops"}'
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
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:43367/scim/v2/Groups/d44e7ec9-b88b-4911-a2fe-998ceb472150
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d44e7ec9-b88b-4911-a2fe-998ceb472150","meta":{"resourceType":"Group","created":"2026-12-24T22:34:12.752Z","lastModified":"2026-12-24T22:34:12.766Z","location":"http://127.0.0.1:43367/scim/v2/Groups/d44e7ec9-b88b-4911-a2fe-998ceb472150"},"displayName":"sp5mcwx6lyszh-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"374c46ce-975f-4e5d-b6ff-f8b174eea601"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:43367/scim/v2/Groups/d44e7ec9-b88b-4911-a2fe-998ceb472150
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d44e7ec9-b88b-4911-a2fe-998ceb472150","meta":{"resourceType":"Group","created":"2026-12-24T22:34:12.752Z","lastModified":"2026-12-24T22:34:12.797Z","location":"http://127.0.0.1:43367/scim/v2/Groups/d44e7ec9-b88b-4911-a2fe-998ceb472150"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"374c46ce-975f-4e5d-b6ff-f8b174eea601"}]}'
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
      - rfc.patch.member-leaves-and-returns
    url: http://127.0.0.1:43367/scim/v2/Groups/d44e7ec9-b88b-4911-a2fe-998ceb472150
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d44e7ec9-b88b-4911-a2fe-998ceb472150","meta":{"resourceType":"Group","created":"2026-12-24T22:34:12.752Z","lastModified":"2026-12-24T22:34:12.797Z","location":"http://127.0.0.1:43367/scim/v2/Groups/d44e7ec9-b88b-4911-a2fe-998ceb472150"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"374c46ce-975f-4e5d-b6ff-f8b174eea601"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaq3u71","emails":[{"primary":true,"type":"work","value":"sp5mcwxaq3u71-ada.mail@example.com"}],"externalId":"sp5mcwxaq3u71-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaq3u71-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.own-name-in-other-case
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29f4fc6c-052d-4b50-a048-61bd77952ec3","externalId":"sp5mcwxaq3u71-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.313Z","lastModified":"2026-12-24T22:34:54.313Z","location":"http://127.0.0.1:43367/scim/v2/Users/29f4fc6c-052d-4b50-a048-61bd77952ec3"},"userName":"sp5mcwxaq3u71-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaq3u71","active":true,"emails":[{"value":"sp5mcwxaq3u71-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"userName","value":"SP5MCWXAQ3U71-ADA@EXAMPLE.COM"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.own-name-in-other-case
    url: http://127.0.0.1:43367/scim/v2/Users/29f4fc6c-052d-4b50-a048-61bd77952ec3
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29f4fc6c-052d-4b50-a048-61bd77952ec3","externalId":"sp5mcwxaq3u71-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.313Z","lastModified":"2026-12-24T22:34:54.357Z","location":"http://127.0.0.1:43367/scim/v2/Users/29f4fc6c-052d-4b50-a048-61bd77952ec3"},"userName":"SP5MCWXAQ3U71-ADA@EXAMPLE.COM","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaq3u71","active":true,"emails":[{"value":"sp5mcwxaq3u71-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.own-name-in-other-case
    url: http://127.0.0.1:43367/scim/v2/Users/29f4fc6c-052d-4b50-a048-61bd77952ec3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29f4fc6c-052d-4b50-a048-61bd77952ec3","externalId":"sp5mcwxaq3u71-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.313Z","lastModified":"2026-12-24T22:34:54.357Z","location":"http://127.0.0.1:43367/scim/v2/Users/29f4fc6c-052d-4b50-a048-61bd77952ec3"},"userName":"SP5MCWXAQ3U71-ADA@EXAMPLE.COM","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaq3u71","active":true,"emails":[{"value":"sp5mcwxaq3u71-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxytju34","emails":[{"primary":true,"type":"work","value":"sp5mcwxytju34-ada.mail@example.com"}],"externalId":"sp5mcwxytju34-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"password":"REDACTED","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxytju34-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.password-not-returned
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"020c999f-3bcc-4058-b340-fba9f7d42c7b","externalId":"sp5mcwxytju34-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:15.649Z","lastModified":"2026-12-24T22:34:15.649Z","location":"http://127.0.0.1:43367/scim/v2/Users/020c999f-3bcc-4058-b340-fba9f7d42c7b"},"userName":"sp5mcwxytju34-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxytju34","active":true,"emails":[{"value":"sp5mcwxytju34-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"count":1,"filter":"userName eq \"sp5mcwxytju34-ada@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.password-not-returned
    url: http://127.0.0.1:43367/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"020c999f-3bcc-4058-b340-fba9f7d42c7b","externalId":"sp5mcwxytju34-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:15.649Z","lastModified":"2026-12-24T22:34:15.649Z","location":"http://127.0.0.1:43367/scim/v2/Users/020c999f-3bcc-4058-b340-fba9f7d42c7b"},"userName":"sp5mcwxytju34-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxytju34","active":true,"emails":[{"value":"sp5mcwxytju34-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"password","value":"REDACTED"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.password-not-returned
    url: http://127.0.0.1:43367/scim/v2/Users/020c999f-3bcc-4058-b340-fba9f7d42c7b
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxodxjbs","emails":[{"primary":true,"type":"work","value":"sp5mcwxodxjbs-ada.mail@example.com"}],"externalId":"sp5mcwxodxjbs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours","employeeNumber":"sp5mcwxodxjbs-71"},"userName":"sp5mcwxodxjbs-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-extension-attribute
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5f7a6d72-7523-455d-a388-4a99f2ebe6d9","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.616Z","lastModified":"2026-12-24T22:34:41.616Z","location":"http://127.0.0.1:43367/scim/v2/Users/5f7a6d72-7523-455d-a388-4a99f2ebe6d9"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxodxjbs","active":true,"emails":[{"value":"sp5mcwxodxjbs-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxodxjbs-71","department":"tours"}}'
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
      - rfc.patch.remove-extension-attribute
    url: http://127.0.0.1:43367/scim/v2/Users/5f7a6d72-7523-455d-a388-4a99f2ebe6d9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5f7a6d72-7523-455d-a388-4a99f2ebe6d9","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.616Z","lastModified":"2026-12-24T22:34:41.616Z","location":"http://127.0.0.1:43367/scim/v2/Users/5f7a6d72-7523-455d-a388-4a99f2ebe6d9"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxodxjbs","active":true,"emails":[{"value":"sp5mcwxodxjbs-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxodxjbs-71","department":"tours"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:department"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-extension-attribute
    url: http://127.0.0.1:43367/scim/v2/Users/5f7a6d72-7523-455d-a388-4a99f2ebe6d9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5f7a6d72-7523-455d-a388-4a99f2ebe6d9","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.616Z","lastModified":"2026-12-24T22:34:41.688Z","location":"http://127.0.0.1:43367/scim/v2/Users/5f7a6d72-7523-455d-a388-4a99f2ebe6d9"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxodxjbs","active":true,"emails":[{"value":"sp5mcwxodxjbs-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxodxjbs-71"}}'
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
      - rfc.patch.remove-extension-attribute
    url: http://127.0.0.1:43367/scim/v2/Users/5f7a6d72-7523-455d-a388-4a99f2ebe6d9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5f7a6d72-7523-455d-a388-4a99f2ebe6d9","externalId":"sp5mcwxodxjbs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:41.616Z","lastModified":"2026-12-24T22:34:41.688Z","location":"http://127.0.0.1:43367/scim/v2/Users/5f7a6d72-7523-455d-a388-4a99f2ebe6d9"},"userName":"sp5mcwxodxjbs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxodxjbs","active":true,"emails":[{"value":"sp5mcwxodxjbs-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxodxjbs-71"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqe9q0s","emails":[{"primary":true,"type":"work","value":"sp5mcwxqe9q0s-ada.mail@example.com"}],"externalId":"sp5mcwxqe9q0s-old","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqe9q0s-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-external-id
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bed1e61e-baad-4e20-aee6-b6c263bf91b7","externalId":"sp5mcwxqe9q0s-old","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.787Z","lastModified":"2026-12-24T22:35:11.787Z","location":"http://127.0.0.1:43367/scim/v2/Users/bed1e61e-baad-4e20-aee6-b6c263bf91b7"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqe9q0s","active":true,"emails":[{"value":"sp5mcwxqe9q0s-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.remove-external-id
    url: http://127.0.0.1:43367/scim/v2/Users/bed1e61e-baad-4e20-aee6-b6c263bf91b7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bed1e61e-baad-4e20-aee6-b6c263bf91b7","externalId":"sp5mcwxqe9q0s-old","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.787Z","lastModified":"2026-12-24T22:35:11.787Z","location":"http://127.0.0.1:43367/scim/v2/Users/bed1e61e-baad-4e20-aee6-b6c263bf91b7"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqe9q0s","active":true,"emails":[{"value":"sp5mcwxqe9q0s-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"externalId"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-external-id
    url: http://127.0.0.1:43367/scim/v2/Users/bed1e61e-baad-4e20-aee6-b6c263bf91b7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bed1e61e-baad-4e20-aee6-b6c263bf91b7","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.787Z","lastModified":"2026-12-24T22:35:11.811Z","location":"http://127.0.0.1:43367/scim/v2/Users/bed1e61e-baad-4e20-aee6-b6c263bf91b7"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqe9q0s","active":true,"emails":[{"value":"sp5mcwxqe9q0s-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.remove-external-id
    url: http://127.0.0.1:43367/scim/v2/Users/bed1e61e-baad-4e20-aee6-b6c263bf91b7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bed1e61e-baad-4e20-aee6-b6c263bf91b7","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.787Z","lastModified":"2026-12-24T22:35:11.811Z","location":"http://127.0.0.1:43367/scim/v2/Users/bed1e61e-baad-4e20-aee6-b6c263bf91b7"},"userName":"sp5mcwxqe9q0s-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqe9q0s","active":true,"emails":[{"value":"sp5mcwxqe9q0s-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj6axtk","emails":[{"primary":true,"type":"work","value":"sp5mcwxj6axtk-ada.mail@example.com"},{"type":"home","value":"sp5mcwxj6axtk-home@example.com"}],"externalId":"sp5mcwxj6axtk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj6axtk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-spares-longer-value
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bc7d18ec-d191-48ee-ba1e-1fa344a362d5","externalId":"sp5mcwxj6axtk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.279Z","lastModified":"2026-12-24T22:35:19.279Z","location":"http://127.0.0.1:43367/scim/v2/Users/bc7d18ec-d191-48ee-ba1e-1fa344a362d5"},"userName":"sp5mcwxj6axtk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj6axtk","active":true,"emails":[{"value":"sp5mcwxj6axtk-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxj6axtk-home@example.com","type":"home"}]}'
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
      - rfc.patch.remove-spares-longer-value
    url: http://127.0.0.1:43367/scim/v2/Users/bc7d18ec-d191-48ee-ba1e-1fa344a362d5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bc7d18ec-d191-48ee-ba1e-1fa344a362d5","externalId":"sp5mcwxj6axtk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.279Z","lastModified":"2026-12-24T22:35:19.279Z","location":"http://127.0.0.1:43367/scim/v2/Users/bc7d18ec-d191-48ee-ba1e-1fa344a362d5"},"userName":"sp5mcwxj6axtk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj6axtk","active":true,"emails":[{"value":"sp5mcwxj6axtk-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxj6axtk-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"emails[value
      eq \"sp5mcwxj6axtk-home\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-spares-longer-value
    url: http://127.0.0.1:43367/scim/v2/Users/bc7d18ec-d191-48ee-ba1e-1fa344a362d5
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
      - rfc.patch.remove-spares-longer-value
    url: http://127.0.0.1:43367/scim/v2/Users/bc7d18ec-d191-48ee-ba1e-1fa344a362d5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bc7d18ec-d191-48ee-ba1e-1fa344a362d5","externalId":"sp5mcwxj6axtk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.279Z","lastModified":"2026-12-24T22:35:19.293Z","location":"http://127.0.0.1:43367/scim/v2/Users/bc7d18ec-d191-48ee-ba1e-1fa344a362d5"},"userName":"sp5mcwxj6axtk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj6axtk","active":true,"emails":[{"value":"sp5mcwxj6axtk-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxj6axtk-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkgi5xc","emails":[{"primary":true,"type":"work","value":"sp5mcwxkgi5xc-ada.mail@example.com"}],"externalId":"sp5mcwxkgi5xc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkgi5xc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.boolean-word-in-patch
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"21718921-0760-4eeb-92f7-eaf982f8fe20","externalId":"sp5mcwxkgi5xc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.635Z","lastModified":"2026-12-24T22:35:17.635Z","location":"http://127.0.0.1:43367/scim/v2/Users/21718921-0760-4eeb-92f7-eaf982f8fe20"},"userName":"sp5mcwxkgi5xc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkgi5xc","active":true,"emails":[{"value":"sp5mcwxkgi5xc-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"false"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.boolean-word-in-patch
    url: http://127.0.0.1:43367/scim/v2/Users/21718921-0760-4eeb-92f7-eaf982f8fe20
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"21718921-0760-4eeb-92f7-eaf982f8fe20","externalId":"sp5mcwxkgi5xc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.635Z","lastModified":"2026-12-24T22:35:17.651Z","location":"http://127.0.0.1:43367/scim/v2/Users/21718921-0760-4eeb-92f7-eaf982f8fe20"},"userName":"sp5mcwxkgi5xc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"false","active":true,"emails":[{"value":"sp5mcwxkgi5xc-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.value.boolean-word-in-patch
    url: http://127.0.0.1:43367/scim/v2/Users/21718921-0760-4eeb-92f7-eaf982f8fe20
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"21718921-0760-4eeb-92f7-eaf982f8fe20","externalId":"sp5mcwxkgi5xc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.635Z","lastModified":"2026-12-24T22:35:17.651Z","location":"http://127.0.0.1:43367/scim/v2/Users/21718921-0760-4eeb-92f7-eaf982f8fe20"},"userName":"sp5mcwxkgi5xc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"false","active":true,"emails":[{"value":"sp5mcwxkgi5xc-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxnka18j-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.group-text-in-patch
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7c89ef4c-e8fc-4d39-a428-ccd2d688ed5e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:33.311Z","lastModified":"2026-12-24T22:34:33.311Z","location":"http://127.0.0.1:43367/scim/v2/Groups/7c89ef4c-e8fc-4d39-a428-ccd2d688ed5e"},"displayName":"sp5mcwxnka18j-old"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxnka18j
      l''équipe r&d + 東京"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.group-text-in-patch
    url: http://127.0.0.1:43367/scim/v2/Groups/7c89ef4c-e8fc-4d39-a428-ccd2d688ed5e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7c89ef4c-e8fc-4d39-a428-ccd2d688ed5e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:33.311Z","lastModified":"2026-12-24T22:34:33.341Z","location":"http://127.0.0.1:43367/scim/v2/Groups/7c89ef4c-e8fc-4d39-a428-ccd2d688ed5e"},"displayName":"sp5mcwxnka18j
      l''équipe r&d + 東京"}'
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
      - rfc.value.group-text-in-patch
    url: http://127.0.0.1:43367/scim/v2/Groups/7c89ef4c-e8fc-4d39-a428-ccd2d688ed5e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7c89ef4c-e8fc-4d39-a428-ccd2d688ed5e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:33.311Z","lastModified":"2026-12-24T22:34:33.341Z","location":"http://127.0.0.1:43367/scim/v2/Groups/7c89ef4c-e8fc-4d39-a428-ccd2d688ed5e"},"displayName":"sp5mcwxnka18j
      l''équipe r&d + 東京"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxw4wcmh","emails":[{"primary":true,"type":"work","value":"sp5mcwxw4wcmh-old.mail@example.com"}],"externalId":"sp5mcwxw4wcmh-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw4wcmh-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.user-text-in-patch
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1352294b-1e70-4c0a-98ff-fb9e3f6538b7","externalId":"sp5mcwxw4wcmh-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:33.172Z","lastModified":"2026-12-24T22:34:33.172Z","location":"http://127.0.0.1:43367/scim/v2/Users/1352294b-1e70-4c0a-98ff-fb9e3f6538b7"},"userName":"sp5mcwxw4wcmh-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxw4wcmh","active":true,"emails":[{"value":"sp5mcwxw4wcmh-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxw4wcmh
      l''équipe r&d + 東京"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.user-text-in-patch
    url: http://127.0.0.1:43367/scim/v2/Users/1352294b-1e70-4c0a-98ff-fb9e3f6538b7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1352294b-1e70-4c0a-98ff-fb9e3f6538b7","externalId":"sp5mcwxw4wcmh-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:33.172Z","lastModified":"2026-12-24T22:34:33.214Z","location":"http://127.0.0.1:43367/scim/v2/Users/1352294b-1e70-4c0a-98ff-fb9e3f6538b7"},"userName":"sp5mcwxw4wcmh-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxw4wcmh
      l''équipe r&d + 東京","active":true,"emails":[{"value":"sp5mcwxw4wcmh-old.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.value.user-text-in-patch
    url: http://127.0.0.1:43367/scim/v2/Users/1352294b-1e70-4c0a-98ff-fb9e3f6538b7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1352294b-1e70-4c0a-98ff-fb9e3f6538b7","externalId":"sp5mcwxw4wcmh-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:33.172Z","lastModified":"2026-12-24T22:34:33.214Z","location":"http://127.0.0.1:43367/scim/v2/Users/1352294b-1e70-4c0a-98ff-fb9e3f6538b7"},"userName":"sp5mcwxw4wcmh-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxw4wcmh
      l''équipe r&d + 東京","active":true,"emails":[{"value":"sp5mcwxw4wcmh-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
