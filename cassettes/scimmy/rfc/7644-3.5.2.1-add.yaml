---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxviqqxp","emails":[{"primary":true,"type":"work","value":"sp5mcwxviqqxp-ada.mail@example.com"}],"externalId":"sp5mcwxviqqxp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxviqqxp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-attribute
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b24103b4-1aa0-4204-a351-051629abe947","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.380Z","lastModified":"2026-12-24T20:43:31.380Z","location":"http://127.0.0.1:37625/scim/v2/Users/b24103b4-1aa0-4204-a351-051629abe947"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxviqqxp","active":true,"emails":[{"value":"sp5mcwxviqqxp-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/b24103b4-1aa0-4204-a351-051629abe947
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b24103b4-1aa0-4204-a351-051629abe947","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.380Z","lastModified":"2026-12-24T20:43:31.380Z","location":"http://127.0.0.1:37625/scim/v2/Users/b24103b4-1aa0-4204-a351-051629abe947"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxviqqxp","active":true,"emails":[{"value":"sp5mcwxviqqxp-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"displayName","value":"countess
      sp5mcwxviqqxp"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/b24103b4-1aa0-4204-a351-051629abe947
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b24103b4-1aa0-4204-a351-051629abe947","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.380Z","lastModified":"2026-12-24T20:43:31.384Z","location":"http://127.0.0.1:37625/scim/v2/Users/b24103b4-1aa0-4204-a351-051629abe947"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxviqqxp","active":true,"emails":[{"value":"sp5mcwxviqqxp-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/b24103b4-1aa0-4204-a351-051629abe947
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b24103b4-1aa0-4204-a351-051629abe947","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.380Z","lastModified":"2026-12-24T20:43:31.384Z","location":"http://127.0.0.1:37625/scim/v2/Users/b24103b4-1aa0-4204-a351-051629abe947"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxviqqxp","active":true,"emails":[{"value":"sp5mcwxviqqxp-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"title","value":"engineer"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/b24103b4-1aa0-4204-a351-051629abe947
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b24103b4-1aa0-4204-a351-051629abe947","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.380Z","lastModified":"2026-12-24T20:43:31.389Z","location":"http://127.0.0.1:37625/scim/v2/Users/b24103b4-1aa0-4204-a351-051629abe947"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxviqqxp","title":"engineer","active":true,"emails":[{"value":"sp5mcwxviqqxp-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/b24103b4-1aa0-4204-a351-051629abe947
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b24103b4-1aa0-4204-a351-051629abe947","externalId":"sp5mcwxviqqxp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.380Z","lastModified":"2026-12-24T20:43:31.389Z","location":"http://127.0.0.1:37625/scim/v2/Users/b24103b4-1aa0-4204-a351-051629abe947"},"userName":"sp5mcwxviqqxp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxviqqxp","title":"engineer","active":true,"emails":[{"value":"sp5mcwxviqqxp-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxs71s6o","emails":[{"primary":true,"type":"work","value":"sp5mcwxs71s6o-ada.mail@example.com"}],"externalId":"sp5mcwxs71s6o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxs71s6o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-complex
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b7eb4cd-93fb-474f-a149-08e38634e9fa","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.971Z","lastModified":"2026-12-24T20:43:40.971Z","location":"http://127.0.0.1:37625/scim/v2/Users/1b7eb4cd-93fb-474f-a149-08e38634e9fa"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs71s6o","active":true,"emails":[{"value":"sp5mcwxs71s6o-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-complex
    url: http://127.0.0.1:37625/scim/v2/Users/1b7eb4cd-93fb-474f-a149-08e38634e9fa
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b7eb4cd-93fb-474f-a149-08e38634e9fa","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.971Z","lastModified":"2026-12-24T20:43:40.971Z","location":"http://127.0.0.1:37625/scim/v2/Users/1b7eb4cd-93fb-474f-a149-08e38634e9fa"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs71s6o","active":true,"emails":[{"value":"sp5mcwxs71s6o-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"name","value":{"middleName":"byron"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-complex
    url: http://127.0.0.1:37625/scim/v2/Users/1b7eb4cd-93fb-474f-a149-08e38634e9fa
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b7eb4cd-93fb-474f-a149-08e38634e9fa","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.971Z","lastModified":"2026-12-24T20:43:40.980Z","location":"http://127.0.0.1:37625/scim/v2/Users/1b7eb4cd-93fb-474f-a149-08e38634e9fa"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwxs71s6o","active":true,"emails":[{"value":"sp5mcwxs71s6o-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-complex
    url: http://127.0.0.1:37625/scim/v2/Users/1b7eb4cd-93fb-474f-a149-08e38634e9fa
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b7eb4cd-93fb-474f-a149-08e38634e9fa","externalId":"sp5mcwxs71s6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.971Z","lastModified":"2026-12-24T20:43:40.980Z","location":"http://127.0.0.1:37625/scim/v2/Users/1b7eb4cd-93fb-474f-a149-08e38634e9fa"},"userName":"sp5mcwxs71s6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwxs71s6o","active":true,"emails":[{"value":"sp5mcwxs71s6o-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"countess sp5mcwx8jci9j","emails":[{"primary":true,"type":"work","value":"sp5mcwx8jci9j-ada.mail@example.com"}],"externalId":"sp5mcwx8jci9j-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8jci9j-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-keeps-timestamp
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f28055e5-b12b-4f04-801d-f4a68dd9971f","externalId":"sp5mcwx8jci9j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.764Z","lastModified":"2026-12-24T20:43:37.764Z","location":"http://127.0.0.1:37625/scim/v2/Users/f28055e5-b12b-4f04-801d-f4a68dd9971f"},"userName":"sp5mcwx8jci9j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx8jci9j","active":true,"emails":[{"value":"sp5mcwx8jci9j-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-existing-keeps-timestamp
    url: http://127.0.0.1:37625/scim/v2/Users/f28055e5-b12b-4f04-801d-f4a68dd9971f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f28055e5-b12b-4f04-801d-f4a68dd9971f","externalId":"sp5mcwx8jci9j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.764Z","lastModified":"2026-12-24T20:43:37.764Z","location":"http://127.0.0.1:37625/scim/v2/Users/f28055e5-b12b-4f04-801d-f4a68dd9971f"},"userName":"sp5mcwx8jci9j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx8jci9j","active":true,"emails":[{"value":"sp5mcwx8jci9j-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"displayName","value":"countess
      sp5mcwx8jci9j"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-keeps-timestamp
    url: http://127.0.0.1:37625/scim/v2/Users/f28055e5-b12b-4f04-801d-f4a68dd9971f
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
      - rfc.patch.add-existing-keeps-timestamp
    url: http://127.0.0.1:37625/scim/v2/Users/f28055e5-b12b-4f04-801d-f4a68dd9971f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f28055e5-b12b-4f04-801d-f4a68dd9971f","externalId":"sp5mcwx8jci9j-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.764Z","lastModified":"2026-12-24T20:43:37.803Z","location":"http://127.0.0.1:37625/scim/v2/Users/f28055e5-b12b-4f04-801d-f4a68dd9971f"},"userName":"sp5mcwx8jci9j-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx8jci9j","active":true,"emails":[{"value":"sp5mcwx8jci9j-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnk0qt1","emails":[{"primary":true,"type":"work","value":"sp5mcwxnk0qt1-ada.mail@example.com"},{"type":"home","value":"sp5mcwxnk0qt1-home@example.com"}],"externalId":"sp5mcwxnk0qt1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnk0qt1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-value
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66c9a15f-c47e-4fae-bdb6-3a1acad59ec4","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.003Z","lastModified":"2026-12-24T20:43:41.003Z","location":"http://127.0.0.1:37625/scim/v2/Users/66c9a15f-c47e-4fae-bdb6-3a1acad59ec4"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnk0qt1","active":true,"emails":[{"value":"sp5mcwxnk0qt1-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxnk0qt1-home@example.com","type":"home"}]}'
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
      - rfc.patch.add-existing-value
    url: http://127.0.0.1:37625/scim/v2/Users/66c9a15f-c47e-4fae-bdb6-3a1acad59ec4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66c9a15f-c47e-4fae-bdb6-3a1acad59ec4","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.003Z","lastModified":"2026-12-24T20:43:41.003Z","location":"http://127.0.0.1:37625/scim/v2/Users/66c9a15f-c47e-4fae-bdb6-3a1acad59ec4"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnk0qt1","active":true,"emails":[{"value":"sp5mcwxnk0qt1-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxnk0qt1-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"emails","value":[{"type":"home","value":"sp5mcwxnk0qt1-home@example.com"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-value
    url: http://127.0.0.1:37625/scim/v2/Users/66c9a15f-c47e-4fae-bdb6-3a1acad59ec4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66c9a15f-c47e-4fae-bdb6-3a1acad59ec4","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.003Z","lastModified":"2026-12-24T20:43:41.014Z","location":"http://127.0.0.1:37625/scim/v2/Users/66c9a15f-c47e-4fae-bdb6-3a1acad59ec4"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnk0qt1","active":true,"emails":[{"value":"sp5mcwxnk0qt1-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxnk0qt1-home@example.com","type":"home"},{"value":"sp5mcwxnk0qt1-home@example.com","type":"home"}]}'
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
      - rfc.patch.add-existing-value
    url: http://127.0.0.1:37625/scim/v2/Users/66c9a15f-c47e-4fae-bdb6-3a1acad59ec4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66c9a15f-c47e-4fae-bdb6-3a1acad59ec4","externalId":"sp5mcwxnk0qt1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.003Z","lastModified":"2026-12-24T20:43:41.014Z","location":"http://127.0.0.1:37625/scim/v2/Users/66c9a15f-c47e-4fae-bdb6-3a1acad59ec4"},"userName":"sp5mcwxnk0qt1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnk0qt1","active":true,"emails":[{"value":"sp5mcwxnk0qt1-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxnk0qt1-home@example.com","type":"home"},{"value":"sp5mcwxnk0qt1-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxrzle9h","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzle9h-ada.mail@example.com"}],"externalId":"sp5mcwxrzle9h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzle9h-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-filtered-no-match
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a56db58-66af-4ebd-a7fe-5fa90d930b80","externalId":"sp5mcwxrzle9h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.981Z","lastModified":"2026-12-24T20:43:31.981Z","location":"http://127.0.0.1:37625/scim/v2/Users/1a56db58-66af-4ebd-a7fe-5fa90d930b80"},"userName":"sp5mcwxrzle9h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrzle9h","active":true,"emails":[{"value":"sp5mcwxrzle9h-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-filtered-no-match
    url: http://127.0.0.1:37625/scim/v2/Users/1a56db58-66af-4ebd-a7fe-5fa90d930b80
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a56db58-66af-4ebd-a7fe-5fa90d930b80","externalId":"sp5mcwxrzle9h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.981Z","lastModified":"2026-12-24T20:43:31.981Z","location":"http://127.0.0.1:37625/scim/v2/Users/1a56db58-66af-4ebd-a7fe-5fa90d930b80"},"userName":"sp5mcwxrzle9h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrzle9h","active":true,"emails":[{"value":"sp5mcwxrzle9h-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"emails[type
      eq \"home\"].value","value":"sp5mcwxrzle9h-home@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-filtered-no-match
    url: http://127.0.0.1:37625/scim/v2/Users/1a56db58-66af-4ebd-a7fe-5fa90d930b80
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"noTarget","detail":"Filter
      ''emails[type eq \"home\"].value'' does not match any values for ''add'' op
      of operation 1 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9sz61v","emails":[{"primary":true,"type":"work","value":"sp5mcwx9sz61v-ada.mail@example.com"}],"externalId":"sp5mcwx9sz61v-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9sz61v-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-value
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4a01a34-2cd2-4f53-8b94-6ddd78a9e459","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.873Z","lastModified":"2026-12-24T20:43:32.873Z","location":"http://127.0.0.1:37625/scim/v2/Users/b4a01a34-2cd2-4f53-8b94-6ddd78a9e459"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9sz61v","active":true,"emails":[{"value":"sp5mcwx9sz61v-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-first-value
    url: http://127.0.0.1:37625/scim/v2/Users/b4a01a34-2cd2-4f53-8b94-6ddd78a9e459
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4a01a34-2cd2-4f53-8b94-6ddd78a9e459","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.873Z","lastModified":"2026-12-24T20:43:32.873Z","location":"http://127.0.0.1:37625/scim/v2/Users/b4a01a34-2cd2-4f53-8b94-6ddd78a9e459"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9sz61v","active":true,"emails":[{"value":"sp5mcwx9sz61v-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"addresses","value":[{"locality":"leeds","type":"work"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-value
    url: http://127.0.0.1:37625/scim/v2/Users/b4a01a34-2cd2-4f53-8b94-6ddd78a9e459
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4a01a34-2cd2-4f53-8b94-6ddd78a9e459","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.873Z","lastModified":"2026-12-24T20:43:32.886Z","location":"http://127.0.0.1:37625/scim/v2/Users/b4a01a34-2cd2-4f53-8b94-6ddd78a9e459"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9sz61v","active":true,"emails":[{"value":"sp5mcwx9sz61v-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
      - rfc.patch.add-first-value
    url: http://127.0.0.1:37625/scim/v2/Users/b4a01a34-2cd2-4f53-8b94-6ddd78a9e459
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4a01a34-2cd2-4f53-8b94-6ddd78a9e459","externalId":"sp5mcwx9sz61v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.873Z","lastModified":"2026-12-24T20:43:32.886Z","location":"http://127.0.0.1:37625/scim/v2/Users/b4a01a34-2cd2-4f53-8b94-6ddd78a9e459"},"userName":"sp5mcwx9sz61v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9sz61v","active":true,"emails":[{"value":"sp5mcwx9sz61v-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxuz82mn","emails":[{"primary":true,"type":"work","value":"sp5mcwxuz82mn-ada.mail@example.com"}],"externalId":"sp5mcwxuz82mn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuz82mn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5917ec1-b9df-4a95-ba4c-e876f36eab5f","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.828Z","lastModified":"2026-12-24T20:43:32.828Z","location":"http://127.0.0.1:37625/scim/v2/Users/a5917ec1-b9df-4a95-ba4c-e876f36eab5f"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuz82mn","active":true,"emails":[{"value":"sp5mcwxuz82mn-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/a5917ec1-b9df-4a95-ba4c-e876f36eab5f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5917ec1-b9df-4a95-ba4c-e876f36eab5f","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.828Z","lastModified":"2026-12-24T20:43:32.828Z","location":"http://127.0.0.1:37625/scim/v2/Users/a5917ec1-b9df-4a95-ba4c-e876f36eab5f"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuz82mn","active":true,"emails":[{"value":"sp5mcwxuz82mn-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"name","value":{"familyName":"king","givenName":"augusta"}},{"op":"add","path":"name.middleName","value":"byron"},{"op":"add","path":"name.familyName","value":"lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/a5917ec1-b9df-4a95-ba4c-e876f36eab5f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5917ec1-b9df-4a95-ba4c-e876f36eab5f","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.828Z","lastModified":"2026-12-24T20:43:32.840Z","location":"http://127.0.0.1:37625/scim/v2/Users/a5917ec1-b9df-4a95-ba4c-e876f36eab5f"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwxuz82mn","active":true,"emails":[{"value":"sp5mcwxuz82mn-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/a5917ec1-b9df-4a95-ba4c-e876f36eab5f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5917ec1-b9df-4a95-ba4c-e876f36eab5f","externalId":"sp5mcwxuz82mn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.828Z","lastModified":"2026-12-24T20:43:32.840Z","location":"http://127.0.0.1:37625/scim/v2/Users/a5917ec1-b9df-4a95-ba4c-e876f36eab5f"},"userName":"sp5mcwxuz82mn-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta","middleName":"byron"},"displayName":"Ada
      Quill sp5mcwxuz82mn","active":true,"emails":[{"value":"sp5mcwxuz82mn-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbkjpvw","emails":[{"primary":true,"type":"work","value":"sp5mcwxbkjpvw-ada.mail@example.com"}],"externalId":"sp5mcwxbkjpvw-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbkjpvw-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-values
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a685df8f-4987-408e-bc16-ef89ccfd0321","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.850Z","lastModified":"2026-12-24T20:43:32.850Z","location":"http://127.0.0.1:37625/scim/v2/Users/a685df8f-4987-408e-bc16-ef89ccfd0321"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbkjpvw","active":true,"emails":[{"value":"sp5mcwxbkjpvw-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-values
    url: http://127.0.0.1:37625/scim/v2/Users/a685df8f-4987-408e-bc16-ef89ccfd0321
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a685df8f-4987-408e-bc16-ef89ccfd0321","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.850Z","lastModified":"2026-12-24T20:43:32.850Z","location":"http://127.0.0.1:37625/scim/v2/Users/a685df8f-4987-408e-bc16-ef89ccfd0321"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbkjpvw","active":true,"emails":[{"value":"sp5mcwxbkjpvw-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"emails","value":[{"type":"home","value":"sp5mcwxbkjpvw-home@example.com"},{"type":"other","value":"sp5mcwxbkjpvw-other@example.com"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-values
    url: http://127.0.0.1:37625/scim/v2/Users/a685df8f-4987-408e-bc16-ef89ccfd0321
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a685df8f-4987-408e-bc16-ef89ccfd0321","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.850Z","lastModified":"2026-12-24T20:43:32.854Z","location":"http://127.0.0.1:37625/scim/v2/Users/a685df8f-4987-408e-bc16-ef89ccfd0321"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbkjpvw","active":true,"emails":[{"value":"sp5mcwxbkjpvw-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxbkjpvw-home@example.com","type":"home"},{"value":"sp5mcwxbkjpvw-other@example.com","type":"other"}]}'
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
      - rfc.patch.add-values
    url: http://127.0.0.1:37625/scim/v2/Users/a685df8f-4987-408e-bc16-ef89ccfd0321
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a685df8f-4987-408e-bc16-ef89ccfd0321","externalId":"sp5mcwxbkjpvw-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.850Z","lastModified":"2026-12-24T20:43:32.854Z","location":"http://127.0.0.1:37625/scim/v2/Users/a685df8f-4987-408e-bc16-ef89ccfd0321"},"userName":"sp5mcwxbkjpvw-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbkjpvw","active":true,"emails":[{"value":"sp5mcwxbkjpvw-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxbkjpvw-home@example.com","type":"home"},{"value":"sp5mcwxbkjpvw-other@example.com","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxf7roc4","emails":[{"primary":true,"type":"work","value":"sp5mcwxf7roc4-ada.mail@example.com"}],"externalId":"sp5mcwxf7roc4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxf7roc4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-without-path
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e7142bee-517e-4354-a211-baae0cd52912","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.898Z","lastModified":"2026-12-24T20:43:32.898Z","location":"http://127.0.0.1:37625/scim/v2/Users/e7142bee-517e-4354-a211-baae0cd52912"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf7roc4","active":true,"emails":[{"value":"sp5mcwxf7roc4-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-without-path
    url: http://127.0.0.1:37625/scim/v2/Users/e7142bee-517e-4354-a211-baae0cd52912
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e7142bee-517e-4354-a211-baae0cd52912","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.898Z","lastModified":"2026-12-24T20:43:32.898Z","location":"http://127.0.0.1:37625/scim/v2/Users/e7142bee-517e-4354-a211-baae0cd52912"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxf7roc4","active":true,"emails":[{"value":"sp5mcwxf7roc4-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","value":{"displayName":"countess
      sp5mcwxf7roc4","emails":[{"type":"home","value":"sp5mcwxf7roc4-home@example.com"}]}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-without-path
    url: http://127.0.0.1:37625/scim/v2/Users/e7142bee-517e-4354-a211-baae0cd52912
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e7142bee-517e-4354-a211-baae0cd52912","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.898Z","lastModified":"2026-12-24T20:43:32.904Z","location":"http://127.0.0.1:37625/scim/v2/Users/e7142bee-517e-4354-a211-baae0cd52912"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxf7roc4","active":true,"emails":[{"value":"sp5mcwxf7roc4-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxf7roc4-home@example.com","type":"home"}]}'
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
      - rfc.patch.add-without-path
    url: http://127.0.0.1:37625/scim/v2/Users/e7142bee-517e-4354-a211-baae0cd52912
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e7142bee-517e-4354-a211-baae0cd52912","externalId":"sp5mcwxf7roc4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.898Z","lastModified":"2026-12-24T20:43:32.904Z","location":"http://127.0.0.1:37625/scim/v2/Users/e7142bee-517e-4354-a211-baae0cd52912"},"userName":"sp5mcwxf7roc4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxf7roc4","active":true,"emails":[{"value":"sp5mcwxf7roc4-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxf7roc4-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhj8qln","emails":[{"primary":true,"type":"work","value":"sp5mcwxhj8qln-ada.mail@example.com"}],"externalId":"sp5mcwxhj8qln-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhj8qln-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-without-value
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7fbecd5b-6506-422a-b91c-c2013b64e38d","externalId":"sp5mcwxhj8qln-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.026Z","lastModified":"2026-12-24T20:43:41.026Z","location":"http://127.0.0.1:37625/scim/v2/Users/7fbecd5b-6506-422a-b91c-c2013b64e38d"},"userName":"sp5mcwxhj8qln-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhj8qln","active":true,"emails":[{"value":"sp5mcwxhj8qln-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-without-value
    url: http://127.0.0.1:37625/scim/v2/Users/7fbecd5b-6506-422a-b91c-c2013b64e38d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7fbecd5b-6506-422a-b91c-c2013b64e38d","externalId":"sp5mcwxhj8qln-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.026Z","lastModified":"2026-12-24T20:43:41.026Z","location":"http://127.0.0.1:37625/scim/v2/Users/7fbecd5b-6506-422a-b91c-c2013b64e38d"},"userName":"sp5mcwxhj8qln-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhj8qln","active":true,"emails":[{"value":"sp5mcwxhj8qln-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"displayName"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-without-value
    url: http://127.0.0.1:37625/scim/v2/Users/7fbecd5b-6506-422a-b91c-c2013b64e38d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Missing
      required attribute ''value'' for ''add'' op of operation 1 in PatchOp request
      body"}'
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
      - rfc.patch.add-without-value
    url: http://127.0.0.1:37625/scim/v2/Users/7fbecd5b-6506-422a-b91c-c2013b64e38d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7fbecd5b-6506-422a-b91c-c2013b64e38d","externalId":"sp5mcwxhj8qln-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.026Z","lastModified":"2026-12-24T20:43:41.026Z","location":"http://127.0.0.1:37625/scim/v2/Users/7fbecd5b-6506-422a-b91c-c2013b64e38d"},"userName":"sp5mcwxhj8qln-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhj8qln","active":true,"emails":[{"value":"sp5mcwxhj8qln-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
