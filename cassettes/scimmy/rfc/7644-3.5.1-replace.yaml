---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxi1e4ot","emails":[{"primary":true,"type":"work","value":"sp5mcwxi1e4ot-ada.mail@example.com"}],"externalId":"sp5mcwxi1e4ot-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi1e4ot-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.deactivate
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4f39a9a-c3d8-4e67-b854-03710b53b595","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.756Z","lastModified":"2026-12-24T19:52:37.756Z","location":"http://127.0.0.1:38545/scim/v2/Users/a4f39a9a-c3d8-4e67-b854-03710b53b595"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi1e4ot","active":true,"emails":[{"value":"sp5mcwxi1e4ot-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.deactivate
    url: http://127.0.0.1:38545/scim/v2/Users/a4f39a9a-c3d8-4e67-b854-03710b53b595
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4f39a9a-c3d8-4e67-b854-03710b53b595","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.756Z","lastModified":"2026-12-24T19:52:37.756Z","location":"http://127.0.0.1:38545/scim/v2/Users/a4f39a9a-c3d8-4e67-b854-03710b53b595"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi1e4ot","active":true,"emails":[{"value":"sp5mcwxi1e4ot-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxi1e4ot","emails":[{"primary":true,"type":"work","value":"sp5mcwxi1e4ot-ada.mail@example.com"}],"externalId":"sp5mcwxi1e4ot-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi1e4ot-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.deactivate
    url: http://127.0.0.1:38545/scim/v2/Users/a4f39a9a-c3d8-4e67-b854-03710b53b595
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4f39a9a-c3d8-4e67-b854-03710b53b595","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.756Z","lastModified":"2026-12-24T19:52:37.764Z","location":"http://127.0.0.1:38545/scim/v2/Users/a4f39a9a-c3d8-4e67-b854-03710b53b595"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi1e4ot","active":false,"emails":[{"value":"sp5mcwxi1e4ot-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.deactivate
    url: http://127.0.0.1:38545/scim/v2/Users/a4f39a9a-c3d8-4e67-b854-03710b53b595
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4f39a9a-c3d8-4e67-b854-03710b53b595","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.756Z","lastModified":"2026-12-24T19:52:37.764Z","location":"http://127.0.0.1:38545/scim/v2/Users/a4f39a9a-c3d8-4e67-b854-03710b53b595"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi1e4ot","active":false,"emails":[{"value":"sp5mcwxi1e4ot-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxdzzvps","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzzvps-ada.mail@example.com"}],"externalId":"sp5mcwxdzzvps-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdzzvps-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.duplicate-in-other-case
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3627095c-57e0-411c-b27d-f69a93eb3388","externalId":"sp5mcwxdzzvps-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.669Z","lastModified":"2026-12-24T19:52:43.669Z","location":"http://127.0.0.1:38545/scim/v2/Users/3627095c-57e0-411c-b27d-f69a93eb3388"},"userName":"sp5mcwxdzzvps-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdzzvps","active":true,"emails":[{"value":"sp5mcwxdzzvps-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxdzzvps","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzzvps-ben.mail@example.com"}],"externalId":"sp5mcwxdzzvps-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdzzvps-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.duplicate-in-other-case
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3ceff23f-b7d8-4500-846a-b2f17946450c","externalId":"sp5mcwxdzzvps-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.682Z","lastModified":"2026-12-24T19:52:43.682Z","location":"http://127.0.0.1:38545/scim/v2/Users/3ceff23f-b7d8-4500-846a-b2f17946450c"},"userName":"sp5mcwxdzzvps-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxdzzvps","active":true,"emails":[{"value":"sp5mcwxdzzvps-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.duplicate-in-other-case
    url: http://127.0.0.1:38545/scim/v2/Users/3ceff23f-b7d8-4500-846a-b2f17946450c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3ceff23f-b7d8-4500-846a-b2f17946450c","externalId":"sp5mcwxdzzvps-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.682Z","lastModified":"2026-12-24T19:52:43.682Z","location":"http://127.0.0.1:38545/scim/v2/Users/3ceff23f-b7d8-4500-846a-b2f17946450c"},"userName":"sp5mcwxdzzvps-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxdzzvps","active":true,"emails":[{"value":"sp5mcwxdzzvps-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ben the second sp5mcwxdzzvps","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzzvps-ben.mail@example.com"}],"externalId":"sp5mcwxdzzvps-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"SP5MCWXDZZVPS-ADA@EXAMPLE.COM"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.duplicate-in-other-case
    url: http://127.0.0.1:38545/scim/v2/Users/3ceff23f-b7d8-4500-846a-b2f17946450c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"409","scimType":"uniqueness","detail":"userName
      already exists"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Conflict
    code: 409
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
      - rfc.replace.duplicate-in-other-case
    url: http://127.0.0.1:38545/scim/v2/Users/3ceff23f-b7d8-4500-846a-b2f17946450c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3ceff23f-b7d8-4500-846a-b2f17946450c","externalId":"sp5mcwxdzzvps-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.682Z","lastModified":"2026-12-24T19:52:43.682Z","location":"http://127.0.0.1:38545/scim/v2/Users/3ceff23f-b7d8-4500-846a-b2f17946450c"},"userName":"sp5mcwxdzzvps-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxdzzvps","active":true,"emails":[{"value":"sp5mcwxdzzvps-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4ndq1f","emails":[{"primary":true,"type":"work","value":"sp5mcwx4ndq1f-ada.mail@example.com"}],"externalId":"sp5mcwx4ndq1f-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4ndq1f-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.duplicate-user-name
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"791a76f4-a45d-4421-b9a1-2cd6d30fc639","externalId":"sp5mcwx4ndq1f-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.590Z","lastModified":"2026-12-24T19:52:43.590Z","location":"http://127.0.0.1:38545/scim/v2/Users/791a76f4-a45d-4421-b9a1-2cd6d30fc639"},"userName":"sp5mcwx4ndq1f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4ndq1f","active":true,"emails":[{"value":"sp5mcwx4ndq1f-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx4ndq1f","emails":[{"primary":true,"type":"work","value":"sp5mcwx4ndq1f-ben.mail@example.com"}],"externalId":"sp5mcwx4ndq1f-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4ndq1f-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.duplicate-user-name
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a316a8d-0bc3-4277-a376-14abb8ae7b86","externalId":"sp5mcwx4ndq1f-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.604Z","lastModified":"2026-12-24T19:52:43.604Z","location":"http://127.0.0.1:38545/scim/v2/Users/4a316a8d-0bc3-4277-a376-14abb8ae7b86"},"userName":"sp5mcwx4ndq1f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx4ndq1f","active":true,"emails":[{"value":"sp5mcwx4ndq1f-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.duplicate-user-name
    url: http://127.0.0.1:38545/scim/v2/Users/4a316a8d-0bc3-4277-a376-14abb8ae7b86
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a316a8d-0bc3-4277-a376-14abb8ae7b86","externalId":"sp5mcwx4ndq1f-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.604Z","lastModified":"2026-12-24T19:52:43.604Z","location":"http://127.0.0.1:38545/scim/v2/Users/4a316a8d-0bc3-4277-a376-14abb8ae7b86"},"userName":"sp5mcwx4ndq1f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx4ndq1f","active":true,"emails":[{"value":"sp5mcwx4ndq1f-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ben the second sp5mcwx4ndq1f","emails":[{"primary":true,"type":"work","value":"sp5mcwx4ndq1f-ben.mail@example.com"}],"externalId":"sp5mcwx4ndq1f-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4ndq1f-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.duplicate-user-name
    url: http://127.0.0.1:38545/scim/v2/Users/4a316a8d-0bc3-4277-a376-14abb8ae7b86
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"409","scimType":"uniqueness","detail":"userName
      already exists"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Conflict
    code: 409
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
      - rfc.replace.duplicate-user-name
    url: http://127.0.0.1:38545/scim/v2/Users/4a316a8d-0bc3-4277-a376-14abb8ae7b86
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a316a8d-0bc3-4277-a376-14abb8ae7b86","externalId":"sp5mcwx4ndq1f-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.604Z","lastModified":"2026-12-24T19:52:43.604Z","location":"http://127.0.0.1:38545/scim/v2/Users/4a316a8d-0bc3-4277-a376-14abb8ae7b86"},"userName":"sp5mcwx4ndq1f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx4ndq1f","active":true,"emails":[{"value":"sp5mcwx4ndq1f-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxgvrret","emails":[{"primary":true,"type":"work","value":"sp5mcwxgvrret-ada.mail@example.com"},{"type":"home","value":"sp5mcwxgvrret-home@example.com"}],"externalId":"sp5mcwxgvrret-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgvrret-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.emails
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9b878420-2443-4d1e-83fd-c3ac268a8d54","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.900Z","lastModified":"2026-12-24T19:52:40.900Z","location":"http://127.0.0.1:38545/scim/v2/Users/9b878420-2443-4d1e-83fd-c3ac268a8d54"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgvrret","active":true,"emails":[{"value":"sp5mcwxgvrret-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxgvrret-home@example.com","type":"home"}]}'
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
      - rfc.replace.emails
    url: http://127.0.0.1:38545/scim/v2/Users/9b878420-2443-4d1e-83fd-c3ac268a8d54
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9b878420-2443-4d1e-83fd-c3ac268a8d54","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.900Z","lastModified":"2026-12-24T19:52:40.900Z","location":"http://127.0.0.1:38545/scim/v2/Users/9b878420-2443-4d1e-83fd-c3ac268a8d54"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgvrret","active":true,"emails":[{"value":"sp5mcwxgvrret-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxgvrret-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxgvrret","emails":[{"primary":true,"type":"work","value":"sp5mcwxgvrret-new@example.com"}],"externalId":"sp5mcwxgvrret-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgvrret-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.emails
    url: http://127.0.0.1:38545/scim/v2/Users/9b878420-2443-4d1e-83fd-c3ac268a8d54
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9b878420-2443-4d1e-83fd-c3ac268a8d54","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.900Z","lastModified":"2026-12-24T19:52:40.909Z","location":"http://127.0.0.1:38545/scim/v2/Users/9b878420-2443-4d1e-83fd-c3ac268a8d54"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgvrret","active":true,"emails":[{"value":"sp5mcwxgvrret-new@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.emails
    url: http://127.0.0.1:38545/scim/v2/Users/9b878420-2443-4d1e-83fd-c3ac268a8d54
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9b878420-2443-4d1e-83fd-c3ac268a8d54","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.900Z","lastModified":"2026-12-24T19:52:40.909Z","location":"http://127.0.0.1:38545/scim/v2/Users/9b878420-2443-4d1e-83fd-c3ac268a8d54"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgvrret","active":true,"emails":[{"value":"sp5mcwxgvrret-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0yle44","emails":[{"primary":true,"type":"work","value":"sp5mcwx0yle44-ada.mail@example.com"}],"externalId":"sp5mcwx0yle44-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0yle44-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.empty-array-clears
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e107287-d1d8-4c2e-9a0d-a14c32b1a4c0","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.928Z","lastModified":"2026-12-24T19:52:40.928Z","location":"http://127.0.0.1:38545/scim/v2/Users/2e107287-d1d8-4c2e-9a0d-a14c32b1a4c0"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0yle44","active":true,"emails":[{"value":"sp5mcwx0yle44-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0yle44","emails":[{"primary":true,"type":"work","value":"sp5mcwx0yle44-ada.mail@example.com"}],"externalId":"sp5mcwx0yle44-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"phoneNumbers":[{"type":"work","value":"tel:+1-201-555-0142"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0yle44-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.empty-array-clears
    url: http://127.0.0.1:38545/scim/v2/Users/2e107287-d1d8-4c2e-9a0d-a14c32b1a4c0
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e107287-d1d8-4c2e-9a0d-a14c32b1a4c0","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.928Z","lastModified":"2026-12-24T19:52:40.941Z","location":"http://127.0.0.1:38545/scim/v2/Users/2e107287-d1d8-4c2e-9a0d-a14c32b1a4c0"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0yle44","active":true,"emails":[{"value":"sp5mcwx0yle44-ada.mail@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"}]}'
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
      - rfc.replace.empty-array-clears
    url: http://127.0.0.1:38545/scim/v2/Users/2e107287-d1d8-4c2e-9a0d-a14c32b1a4c0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e107287-d1d8-4c2e-9a0d-a14c32b1a4c0","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.928Z","lastModified":"2026-12-24T19:52:40.941Z","location":"http://127.0.0.1:38545/scim/v2/Users/2e107287-d1d8-4c2e-9a0d-a14c32b1a4c0"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0yle44","active":true,"emails":[{"value":"sp5mcwx0yle44-ada.mail@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0yle44","emails":[{"primary":true,"type":"work","value":"sp5mcwx0yle44-ada.mail@example.com"}],"externalId":"sp5mcwx0yle44-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"phoneNumbers":[],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0yle44-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.empty-array-clears
    url: http://127.0.0.1:38545/scim/v2/Users/2e107287-d1d8-4c2e-9a0d-a14c32b1a4c0
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e107287-d1d8-4c2e-9a0d-a14c32b1a4c0","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.928Z","lastModified":"2026-12-24T19:52:40.952Z","location":"http://127.0.0.1:38545/scim/v2/Users/2e107287-d1d8-4c2e-9a0d-a14c32b1a4c0"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0yle44","active":true,"emails":[{"value":"sp5mcwx0yle44-ada.mail@example.com","type":"work","primary":true}],"phoneNumbers":[]}'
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
      - rfc.replace.empty-array-clears
    url: http://127.0.0.1:38545/scim/v2/Users/2e107287-d1d8-4c2e-9a0d-a14c32b1a4c0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e107287-d1d8-4c2e-9a0d-a14c32b1a4c0","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.928Z","lastModified":"2026-12-24T19:52:40.952Z","location":"http://127.0.0.1:38545/scim/v2/Users/2e107287-d1d8-4c2e-9a0d-a14c32b1a4c0"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0yle44","active":true,"emails":[{"value":"sp5mcwx0yle44-ada.mail@example.com","type":"work","primary":true}],"phoneNumbers":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxiyx14p-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"defb82cc-1f3c-476e-89cf-f16d35f3a433","meta":{"resourceType":"Group","created":"2026-12-24T19:52:43.411Z","lastModified":"2026-12-24T19:52:43.411Z","location":"http://127.0.0.1:38545/scim/v2/Groups/defb82cc-1f3c-476e-89cf-f16d35f3a433"},"displayName":"sp5mcwxiyx14p-ops"}'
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
      - rfc.replace.group
    url: http://127.0.0.1:38545/scim/v2/Groups/defb82cc-1f3c-476e-89cf-f16d35f3a433
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"defb82cc-1f3c-476e-89cf-f16d35f3a433","meta":{"resourceType":"Group","created":"2026-12-24T19:52:43.411Z","lastModified":"2026-12-24T19:52:43.411Z","location":"http://127.0.0.1:38545/scim/v2/Groups/defb82cc-1f3c-476e-89cf-f16d35f3a433"},"displayName":"sp5mcwxiyx14p-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxiyx14p-platform","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group
    url: http://127.0.0.1:38545/scim/v2/Groups/defb82cc-1f3c-476e-89cf-f16d35f3a433
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"defb82cc-1f3c-476e-89cf-f16d35f3a433","meta":{"resourceType":"Group","created":"2026-12-24T19:52:43.411Z","lastModified":"2026-12-24T19:52:43.416Z","location":"http://127.0.0.1:38545/scim/v2/Groups/defb82cc-1f3c-476e-89cf-f16d35f3a433"},"displayName":"sp5mcwxiyx14p-platform"}'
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
      - rfc.replace.group
    url: http://127.0.0.1:38545/scim/v2/Groups/defb82cc-1f3c-476e-89cf-f16d35f3a433
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"defb82cc-1f3c-476e-89cf-f16d35f3a433","meta":{"resourceType":"Group","created":"2026-12-24T19:52:43.411Z","lastModified":"2026-12-24T19:52:43.416Z","location":"http://127.0.0.1:38545/scim/v2/Groups/defb82cc-1f3c-476e-89cf-f16d35f3a433"},"displayName":"sp5mcwxiyx14p-platform"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxxjwk5e-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-answer
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f4bc735b-f92a-4b38-b4f3-9ba58034856f","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.983Z","lastModified":"2026-12-24T19:52:48.983Z","location":"http://127.0.0.1:38545/scim/v2/Groups/f4bc735b-f92a-4b38-b4f3-9ba58034856f"},"displayName":"sp5mcwxxjwk5e-old"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxxjwk5e-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-answer
    url: http://127.0.0.1:38545/scim/v2/Groups/f4bc735b-f92a-4b38-b4f3-9ba58034856f
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f4bc735b-f92a-4b38-b4f3-9ba58034856f","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.983Z","lastModified":"2026-12-24T19:52:48.996Z","location":"http://127.0.0.1:38545/scim/v2/Groups/f4bc735b-f92a-4b38-b4f3-9ba58034856f"},"displayName":"sp5mcwxxjwk5e-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx0qxa5p-ghost","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-never-creates
    url: http://127.0.0.1:38545/scim/v2/Groups/2beb8af6-f0fe-4000-8000-d4f510ab2a26
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-d4f510ab2a26 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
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
      - rfc.replace.group-never-creates
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx0qxa5p-ghost%22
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
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzexmaj","emails":[{"primary":true,"type":"work","value":"sp5mcwxzexmaj-ada.mail@example.com"}],"externalId":"sp5mcwxzexmaj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzexmaj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.id-ignored
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"caa5e6c6-b938-4c36-af37-4a57144a558b","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.602Z","lastModified":"2026-12-24T19:53:03.602Z","location":"http://127.0.0.1:38545/scim/v2/Users/caa5e6c6-b938-4c36-af37-4a57144a558b"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzexmaj","active":true,"emails":[{"value":"sp5mcwxzexmaj-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.id-ignored
    url: http://127.0.0.1:38545/scim/v2/Users/caa5e6c6-b938-4c36-af37-4a57144a558b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"caa5e6c6-b938-4c36-af37-4a57144a558b","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.602Z","lastModified":"2026-12-24T19:53:03.602Z","location":"http://127.0.0.1:38545/scim/v2/Users/caa5e6c6-b938-4c36-af37-4a57144a558b"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzexmaj","active":true,"emails":[{"value":"sp5mcwxzexmaj-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzexmaj","emails":[{"primary":true,"type":"work","value":"sp5mcwxzexmaj-ada.mail@example.com"}],"externalId":"sp5mcwxzexmaj-ada-ext","id":"2beb8af6-f0fe-4000-8000-93ba336a29a1","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzexmaj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.id-ignored
    url: http://127.0.0.1:38545/scim/v2/Users/caa5e6c6-b938-4c36-af37-4a57144a558b
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"caa5e6c6-b938-4c36-af37-4a57144a558b","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.602Z","lastModified":"2026-12-24T19:53:03.620Z","location":"http://127.0.0.1:38545/scim/v2/Users/caa5e6c6-b938-4c36-af37-4a57144a558b"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzexmaj","active":true,"emails":[{"value":"sp5mcwxzexmaj-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.id-ignored
    url: http://127.0.0.1:38545/scim/v2/Users/caa5e6c6-b938-4c36-af37-4a57144a558b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"caa5e6c6-b938-4c36-af37-4a57144a558b","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.602Z","lastModified":"2026-12-24T19:53:03.620Z","location":"http://127.0.0.1:38545/scim/v2/Users/caa5e6c6-b938-4c36-af37-4a57144a558b"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzexmaj","active":true,"emails":[{"value":"sp5mcwxzexmaj-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6jl7kb","emails":[{"primary":true,"type":"work","value":"sp5mcwx6jl7kb-ada.mail@example.com"}],"externalId":"sp5mcwx6jl7kb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6jl7kb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.meta-ignored
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43ec4603-971b-40e4-885b-22a538ee9fcd","externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.400Z","lastModified":"2026-12-24T19:52:57.400Z","location":"http://127.0.0.1:38545/scim/v2/Users/43ec4603-971b-40e4-885b-22a538ee9fcd"},"userName":"sp5mcwx6jl7kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6jl7kb","active":true,"emails":[{"value":"sp5mcwx6jl7kb-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwx6jl7kb","emails":[{"primary":true,"type":"work","value":"sp5mcwx6jl7kb-ada.mail@example.com"}],"externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"created":"2001-02-03T04:05:06Z","lastModified":"2001-02-03T04:05:06Z"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6jl7kb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.meta-ignored
    url: http://127.0.0.1:38545/scim/v2/Users/43ec4603-971b-40e4-885b-22a538ee9fcd
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43ec4603-971b-40e4-885b-22a538ee9fcd","externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.400Z","lastModified":"2026-12-24T19:52:57.411Z","location":"http://127.0.0.1:38545/scim/v2/Users/43ec4603-971b-40e4-885b-22a538ee9fcd"},"userName":"sp5mcwx6jl7kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwx6jl7kb","active":true,"emails":[{"value":"sp5mcwx6jl7kb-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.meta-ignored
    url: http://127.0.0.1:38545/scim/v2/Users/43ec4603-971b-40e4-885b-22a538ee9fcd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43ec4603-971b-40e4-885b-22a538ee9fcd","externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.400Z","lastModified":"2026-12-24T19:52:57.411Z","location":"http://127.0.0.1:38545/scim/v2/Users/43ec4603-971b-40e4-885b-22a538ee9fcd"},"userName":"sp5mcwx6jl7kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwx6jl7kb","active":true,"emails":[{"value":"sp5mcwx6jl7kb-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhbmfm1","emails":[{"primary":true,"type":"work","value":"sp5mcwxhbmfm1-ada.mail@example.com"}],"externalId":"sp5mcwxhbmfm1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhbmfm1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.new-name-is-taken
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7b338eb-5df3-4641-8691-9d50394ac229","externalId":"sp5mcwxhbmfm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.840Z","lastModified":"2026-12-24T19:52:41.840Z","location":"http://127.0.0.1:38545/scim/v2/Users/f7b338eb-5df3-4641-8691-9d50394ac229"},"userName":"sp5mcwxhbmfm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhbmfm1","active":true,"emails":[{"value":"sp5mcwxhbmfm1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhbmfm1","emails":[{"primary":true,"type":"work","value":"sp5mcwxhbmfm1-ada.mail@example.com"}],"externalId":"sp5mcwxhbmfm1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhbmfm1-lovelace@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.new-name-is-taken
    url: http://127.0.0.1:38545/scim/v2/Users/f7b338eb-5df3-4641-8691-9d50394ac229
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7b338eb-5df3-4641-8691-9d50394ac229","externalId":"sp5mcwxhbmfm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.840Z","lastModified":"2026-12-24T19:52:41.845Z","location":"http://127.0.0.1:38545/scim/v2/Users/f7b338eb-5df3-4641-8691-9d50394ac229"},"userName":"sp5mcwxhbmfm1-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhbmfm1","active":true,"emails":[{"value":"sp5mcwxhbmfm1-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.new-name-is-taken
    url: http://127.0.0.1:38545/scim/v2/Users/f7b338eb-5df3-4641-8691-9d50394ac229
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7b338eb-5df3-4641-8691-9d50394ac229","externalId":"sp5mcwxhbmfm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.840Z","lastModified":"2026-12-24T19:52:41.845Z","location":"http://127.0.0.1:38545/scim/v2/Users/f7b338eb-5df3-4641-8691-9d50394ac229"},"userName":"sp5mcwxhbmfm1-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhbmfm1","active":true,"emails":[{"value":"sp5mcwxhbmfm1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxhbmfm1","emails":[{"primary":true,"type":"work","value":"sp5mcwxhbmfm1-twin.mail@example.com"}],"externalId":"sp5mcwxhbmfm1-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhbmfm1-lovelace@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.new-name-is-taken
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"409","scimType":"uniqueness","detail":"userName
      already exists"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Conflict
    code: 409
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkdr3jj","emails":[{"primary":true,"type":"work","value":"sp5mcwxkdr3jj-ada.mail@example.com"},{"type":"home","value":"sp5mcwxkdr3jj-home@example.com"}],"externalId":"sp5mcwxkdr3jj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkdr3jj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-emails
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04f9438b-90af-4608-b461-b57117b47624","externalId":"sp5mcwxkdr3jj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.587Z","lastModified":"2026-12-24T19:52:40.587Z","location":"http://127.0.0.1:38545/scim/v2/Users/04f9438b-90af-4608-b461-b57117b47624"},"userName":"sp5mcwxkdr3jj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkdr3jj","active":true,"emails":[{"value":"sp5mcwxkdr3jj-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxkdr3jj-home@example.com","type":"home"}]}'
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
      - rfc.replace.no-emails
    url: http://127.0.0.1:38545/scim/v2/Users/04f9438b-90af-4608-b461-b57117b47624
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04f9438b-90af-4608-b461-b57117b47624","externalId":"sp5mcwxkdr3jj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.587Z","lastModified":"2026-12-24T19:52:40.587Z","location":"http://127.0.0.1:38545/scim/v2/Users/04f9438b-90af-4608-b461-b57117b47624"},"userName":"sp5mcwxkdr3jj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkdr3jj","active":true,"emails":[{"value":"sp5mcwxkdr3jj-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxkdr3jj-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkdr3jj","emails":[],"externalId":"sp5mcwxkdr3jj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkdr3jj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-emails
    url: http://127.0.0.1:38545/scim/v2/Users/04f9438b-90af-4608-b461-b57117b47624
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04f9438b-90af-4608-b461-b57117b47624","externalId":"sp5mcwxkdr3jj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.587Z","lastModified":"2026-12-24T19:52:40.602Z","location":"http://127.0.0.1:38545/scim/v2/Users/04f9438b-90af-4608-b461-b57117b47624"},"userName":"sp5mcwxkdr3jj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkdr3jj","active":true,"emails":[]}'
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
      - rfc.replace.no-emails
    url: http://127.0.0.1:38545/scim/v2/Users/04f9438b-90af-4608-b461-b57117b47624
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04f9438b-90af-4608-b461-b57117b47624","externalId":"sp5mcwxkdr3jj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.587Z","lastModified":"2026-12-24T19:52:40.602Z","location":"http://127.0.0.1:38545/scim/v2/Users/04f9438b-90af-4608-b461-b57117b47624"},"userName":"sp5mcwxkdr3jj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkdr3jj","active":true,"emails":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsuq2x3","emails":[{"primary":true,"type":"work","value":"sp5mcwxsuq2x3-ada.mail@example.com"}],"externalId":"sp5mcwxsuq2x3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxsuq2x3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.null-clears
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"34d35f7b-6018-4f6c-9796-0f0ca2a86190","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.425Z","lastModified":"2026-12-24T19:52:43.425Z","location":"http://127.0.0.1:38545/scim/v2/Users/34d35f7b-6018-4f6c-9796-0f0ca2a86190"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsuq2x3","title":"engineer","active":true,"emails":[{"value":"sp5mcwxsuq2x3-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.null-clears
    url: http://127.0.0.1:38545/scim/v2/Users/34d35f7b-6018-4f6c-9796-0f0ca2a86190
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"34d35f7b-6018-4f6c-9796-0f0ca2a86190","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.425Z","lastModified":"2026-12-24T19:52:43.425Z","location":"http://127.0.0.1:38545/scim/v2/Users/34d35f7b-6018-4f6c-9796-0f0ca2a86190"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsuq2x3","title":"engineer","active":true,"emails":[{"value":"sp5mcwxsuq2x3-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsuq2x3","emails":[{"primary":true,"type":"work","value":"sp5mcwxsuq2x3-ada.mail@example.com"}],"externalId":"sp5mcwxsuq2x3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":null,"userName":"sp5mcwxsuq2x3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.null-clears
    url: http://127.0.0.1:38545/scim/v2/Users/34d35f7b-6018-4f6c-9796-0f0ca2a86190
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"34d35f7b-6018-4f6c-9796-0f0ca2a86190","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.425Z","lastModified":"2026-12-24T19:52:43.444Z","location":"http://127.0.0.1:38545/scim/v2/Users/34d35f7b-6018-4f6c-9796-0f0ca2a86190"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsuq2x3","active":true,"emails":[{"value":"sp5mcwxsuq2x3-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.null-clears
    url: http://127.0.0.1:38545/scim/v2/Users/34d35f7b-6018-4f6c-9796-0f0ca2a86190
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"34d35f7b-6018-4f6c-9796-0f0ca2a86190","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.425Z","lastModified":"2026-12-24T19:52:43.444Z","location":"http://127.0.0.1:38545/scim/v2/Users/34d35f7b-6018-4f6c-9796-0f0ca2a86190"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsuq2x3","active":true,"emails":[{"value":"sp5mcwxsuq2x3-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2k4jld","emails":[{"primary":true,"type":"work","value":"sp5mcwx2k4jld-ada.mail@example.com"}],"externalId":"sp5mcwx2k4jld-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2k4jld-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.old-name-is-free
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32a53d3b-c478-490b-a49f-a6219429a0fe","externalId":"sp5mcwx2k4jld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.892Z","lastModified":"2026-12-24T19:52:46.892Z","location":"http://127.0.0.1:38545/scim/v2/Users/32a53d3b-c478-490b-a49f-a6219429a0fe"},"userName":"sp5mcwx2k4jld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2k4jld","active":true,"emails":[{"value":"sp5mcwx2k4jld-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2k4jld","emails":[{"primary":true,"type":"work","value":"sp5mcwx2k4jld-ada.mail@example.com"}],"externalId":"sp5mcwx2k4jld-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2k4jld-lovelace@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.old-name-is-free
    url: http://127.0.0.1:38545/scim/v2/Users/32a53d3b-c478-490b-a49f-a6219429a0fe
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32a53d3b-c478-490b-a49f-a6219429a0fe","externalId":"sp5mcwx2k4jld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.892Z","lastModified":"2026-12-24T19:52:46.912Z","location":"http://127.0.0.1:38545/scim/v2/Users/32a53d3b-c478-490b-a49f-a6219429a0fe"},"userName":"sp5mcwx2k4jld-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2k4jld","active":true,"emails":[{"value":"sp5mcwx2k4jld-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.old-name-is-free
    url: http://127.0.0.1:38545/scim/v2/Users/32a53d3b-c478-490b-a49f-a6219429a0fe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32a53d3b-c478-490b-a49f-a6219429a0fe","externalId":"sp5mcwx2k4jld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.892Z","lastModified":"2026-12-24T19:52:46.912Z","location":"http://127.0.0.1:38545/scim/v2/Users/32a53d3b-c478-490b-a49f-a6219429a0fe"},"userName":"sp5mcwx2k4jld-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2k4jld","active":true,"emails":[{"value":"sp5mcwx2k4jld-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Heir Quill sp5mcwx2k4jld","emails":[{"primary":true,"type":"work","value":"sp5mcwx2k4jld-heir.mail@example.com"}],"externalId":"sp5mcwx2k4jld-heir-ext","name":{"familyName":"Quill","givenName":"Heir"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2k4jld-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.old-name-is-free
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cf94d688-b7ec-4c33-9247-e7fc5878e5e2","externalId":"sp5mcwx2k4jld-heir-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.921Z","lastModified":"2026-12-24T19:52:46.921Z","location":"http://127.0.0.1:38545/scim/v2/Users/cf94d688-b7ec-4c33-9247-e7fc5878e5e2"},"userName":"sp5mcwx2k4jld-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
      Quill sp5mcwx2k4jld","active":true,"emails":[{"value":"sp5mcwx2k4jld-heir.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.old-name-is-free
    url: http://127.0.0.1:38545/scim/v2/Users/cf94d688-b7ec-4c33-9247-e7fc5878e5e2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cf94d688-b7ec-4c33-9247-e7fc5878e5e2","externalId":"sp5mcwx2k4jld-heir-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.921Z","lastModified":"2026-12-24T19:52:46.921Z","location":"http://127.0.0.1:38545/scim/v2/Users/cf94d688-b7ec-4c33-9247-e7fc5878e5e2"},"userName":"sp5mcwx2k4jld-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
      Quill sp5mcwx2k4jld","active":true,"emails":[{"value":"sp5mcwx2k4jld-heir.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3octfn","emails":[{"primary":true,"type":"work","value":"sp5mcwx3octfn-ada.mail@example.com"}],"externalId":"sp5mcwx3octfn-ada-ext","name":{"familyName":"sp5mcwx3octfn","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3octfn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.others-untouched
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5bccc0eb-2a1e-4dda-9de9-97cc8e672d61","externalId":"sp5mcwx3octfn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.467Z","lastModified":"2026-12-24T19:52:43.467Z","location":"http://127.0.0.1:38545/scim/v2/Users/5bccc0eb-2a1e-4dda-9de9-97cc8e672d61"},"userName":"sp5mcwx3octfn-ada@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3octfn","active":true,"emails":[{"value":"sp5mcwx3octfn-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.others-untouched
    url: http://127.0.0.1:38545/scim/v2/Users/5bccc0eb-2a1e-4dda-9de9-97cc8e672d61
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5bccc0eb-2a1e-4dda-9de9-97cc8e672d61","externalId":"sp5mcwx3octfn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.467Z","lastModified":"2026-12-24T19:52:43.467Z","location":"http://127.0.0.1:38545/scim/v2/Users/5bccc0eb-2a1e-4dda-9de9-97cc8e672d61"},"userName":"sp5mcwx3octfn-ada@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3octfn","active":true,"emails":[{"value":"sp5mcwx3octfn-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx3octfn","emails":[{"primary":true,"type":"work","value":"sp5mcwx3octfn-ben.mail@example.com"}],"externalId":"sp5mcwx3octfn-ben-ext","name":{"familyName":"sp5mcwx3octfn","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3octfn-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.others-untouched
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa279d88-c4d2-4a00-9b30-35ef02efc2da","externalId":"sp5mcwx3octfn-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.488Z","lastModified":"2026-12-24T19:52:43.488Z","location":"http://127.0.0.1:38545/scim/v2/Users/aa279d88-c4d2-4a00-9b30-35ef02efc2da"},"userName":"sp5mcwx3octfn-ben@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3octfn","active":true,"emails":[{"value":"sp5mcwx3octfn-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.others-untouched
    url: http://127.0.0.1:38545/scim/v2/Users/aa279d88-c4d2-4a00-9b30-35ef02efc2da
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa279d88-c4d2-4a00-9b30-35ef02efc2da","externalId":"sp5mcwx3octfn-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.488Z","lastModified":"2026-12-24T19:52:43.488Z","location":"http://127.0.0.1:38545/scim/v2/Users/aa279d88-c4d2-4a00-9b30-35ef02efc2da"},"userName":"sp5mcwx3octfn-ben@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3octfn","active":true,"emails":[{"value":"sp5mcwx3octfn-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwx3octfn","emails":[{"primary":true,"type":"work","value":"sp5mcwx3octfn-ada.mail@example.com"}],"externalId":"sp5mcwx3octfn-ada-ext","name":{"familyName":"lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3octfn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.others-untouched
    url: http://127.0.0.1:38545/scim/v2/Users/5bccc0eb-2a1e-4dda-9de9-97cc8e672d61
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5bccc0eb-2a1e-4dda-9de9-97cc8e672d61","externalId":"sp5mcwx3octfn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.467Z","lastModified":"2026-12-24T19:52:43.518Z","location":"http://127.0.0.1:38545/scim/v2/Users/5bccc0eb-2a1e-4dda-9de9-97cc8e672d61"},"userName":"sp5mcwx3octfn-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3octfn","active":false,"emails":[{"value":"sp5mcwx3octfn-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.others-untouched
    url: http://127.0.0.1:38545/scim/v2/Users/aa279d88-c4d2-4a00-9b30-35ef02efc2da
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa279d88-c4d2-4a00-9b30-35ef02efc2da","externalId":"sp5mcwx3octfn-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.488Z","lastModified":"2026-12-24T19:52:43.488Z","location":"http://127.0.0.1:38545/scim/v2/Users/aa279d88-c4d2-4a00-9b30-35ef02efc2da"},"userName":"sp5mcwx3octfn-ben@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3octfn","active":true,"emails":[{"value":"sp5mcwx3octfn-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxiehnok","emails":[{"primary":true,"type":"work","value":"sp5mcwxiehnok-ada.mail@example.com"}],"externalId":"sp5mcwxiehnok-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxiehnok-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.own-name-in-other-case
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c826abf6-0a96-4c97-b344-715cf2eecaa9","externalId":"sp5mcwxiehnok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.064Z","lastModified":"2026-12-24T19:52:49.064Z","location":"http://127.0.0.1:38545/scim/v2/Users/c826abf6-0a96-4c97-b344-715cf2eecaa9"},"userName":"sp5mcwxiehnok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxiehnok","active":true,"emails":[{"value":"sp5mcwxiehnok-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxiehnok","emails":[{"primary":true,"type":"work","value":"sp5mcwxiehnok-ada.mail@example.com"}],"externalId":"sp5mcwxiehnok-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"SP5MCWXIEHNOK-ADA@EXAMPLE.COM"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.own-name-in-other-case
    url: http://127.0.0.1:38545/scim/v2/Users/c826abf6-0a96-4c97-b344-715cf2eecaa9
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c826abf6-0a96-4c97-b344-715cf2eecaa9","externalId":"sp5mcwxiehnok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.064Z","lastModified":"2026-12-24T19:52:49.076Z","location":"http://127.0.0.1:38545/scim/v2/Users/c826abf6-0a96-4c97-b344-715cf2eecaa9"},"userName":"SP5MCWXIEHNOK-ADA@EXAMPLE.COM","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxiehnok","active":true,"emails":[{"value":"sp5mcwxiehnok-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.own-name-in-other-case
    url: http://127.0.0.1:38545/scim/v2/Users/c826abf6-0a96-4c97-b344-715cf2eecaa9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c826abf6-0a96-4c97-b344-715cf2eecaa9","externalId":"sp5mcwxiehnok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.064Z","lastModified":"2026-12-24T19:52:49.076Z","location":"http://127.0.0.1:38545/scim/v2/Users/c826abf6-0a96-4c97-b344-715cf2eecaa9"},"userName":"SP5MCWXIEHNOK-ADA@EXAMPLE.COM","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxiehnok","active":true,"emails":[{"value":"sp5mcwxiehnok-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxbtvhue","emails":[{"primary":true,"type":"work","value":"sp5mcwxbtvhue-ada.mail@example.com"}],"externalId":"sp5mcwxbtvhue-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbtvhue-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.reactivate
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a85452a0-3224-495a-a94d-c7dc8a525dab","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.002Z","lastModified":"2026-12-24T19:52:49.002Z","location":"http://127.0.0.1:38545/scim/v2/Users/a85452a0-3224-495a-a94d-c7dc8a525dab"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbtvhue","active":false,"emails":[{"value":"sp5mcwxbtvhue-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.reactivate
    url: http://127.0.0.1:38545/scim/v2/Users/a85452a0-3224-495a-a94d-c7dc8a525dab
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a85452a0-3224-495a-a94d-c7dc8a525dab","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.002Z","lastModified":"2026-12-24T19:52:49.002Z","location":"http://127.0.0.1:38545/scim/v2/Users/a85452a0-3224-495a-a94d-c7dc8a525dab"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbtvhue","active":false,"emails":[{"value":"sp5mcwxbtvhue-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbtvhue","emails":[{"primary":true,"type":"work","value":"sp5mcwxbtvhue-ada.mail@example.com"}],"externalId":"sp5mcwxbtvhue-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbtvhue-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.reactivate
    url: http://127.0.0.1:38545/scim/v2/Users/a85452a0-3224-495a-a94d-c7dc8a525dab
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a85452a0-3224-495a-a94d-c7dc8a525dab","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.002Z","lastModified":"2026-12-24T19:52:49.020Z","location":"http://127.0.0.1:38545/scim/v2/Users/a85452a0-3224-495a-a94d-c7dc8a525dab"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbtvhue","active":true,"emails":[{"value":"sp5mcwxbtvhue-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.reactivate
    url: http://127.0.0.1:38545/scim/v2/Users/a85452a0-3224-495a-a94d-c7dc8a525dab
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a85452a0-3224-495a-a94d-c7dc8a525dab","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.002Z","lastModified":"2026-12-24T19:52:49.020Z","location":"http://127.0.0.1:38545/scim/v2/Users/a85452a0-3224-495a-a94d-c7dc8a525dab"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbtvhue","active":true,"emails":[{"value":"sp5mcwxbtvhue-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxn6w10i","emails":[{"primary":true,"type":"work","value":"sp5mcwxn6w10i-ada.mail@example.com"}],"externalId":"sp5mcwxn6w10i-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn6w10i-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.stays-inactive
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9fdfec04-5ab3-4889-9171-958b370ddd5d","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.269Z","lastModified":"2026-12-24T19:52:37.269Z","location":"http://127.0.0.1:38545/scim/v2/Users/9fdfec04-5ab3-4889-9171-958b370ddd5d"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn6w10i","active":false,"emails":[{"value":"sp5mcwxn6w10i-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.stays-inactive
    url: http://127.0.0.1:38545/scim/v2/Users/9fdfec04-5ab3-4889-9171-958b370ddd5d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9fdfec04-5ab3-4889-9171-958b370ddd5d","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.269Z","lastModified":"2026-12-24T19:52:37.269Z","location":"http://127.0.0.1:38545/scim/v2/Users/9fdfec04-5ab3-4889-9171-958b370ddd5d"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn6w10i","active":false,"emails":[{"value":"sp5mcwxn6w10i-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"ada left sp5mcwxn6w10i","emails":[{"primary":true,"type":"work","value":"sp5mcwxn6w10i-ada.mail@example.com"}],"externalId":"sp5mcwxn6w10i-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn6w10i-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.stays-inactive
    url: http://127.0.0.1:38545/scim/v2/Users/9fdfec04-5ab3-4889-9171-958b370ddd5d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9fdfec04-5ab3-4889-9171-958b370ddd5d","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.269Z","lastModified":"2026-12-24T19:52:37.284Z","location":"http://127.0.0.1:38545/scim/v2/Users/9fdfec04-5ab3-4889-9171-958b370ddd5d"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      left sp5mcwxn6w10i","active":false,"emails":[{"value":"sp5mcwxn6w10i-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.stays-inactive
    url: http://127.0.0.1:38545/scim/v2/Users/9fdfec04-5ab3-4889-9171-958b370ddd5d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9fdfec04-5ab3-4889-9171-958b370ddd5d","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.269Z","lastModified":"2026-12-24T19:52:37.284Z","location":"http://127.0.0.1:38545/scim/v2/Users/9fdfec04-5ab3-4889-9171-958b370ddd5d"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      left sp5mcwxn6w10i","active":false,"emails":[{"value":"sp5mcwxn6w10i-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxo6oi87","emails":[{"primary":true,"type":"work","value":"sp5mcwxo6oi87-ada.mail@example.com"}],"externalId":"sp5mcwxo6oi87-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxo6oi87-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.twice
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45a08f69-a195-4b98-8dc4-387d13c79277","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.426Z","lastModified":"2026-12-24T19:52:47.426Z","location":"http://127.0.0.1:38545/scim/v2/Users/45a08f69-a195-4b98-8dc4-387d13c79277"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxo6oi87","active":true,"emails":[{"value":"sp5mcwxo6oi87-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada again sp5mcwxo6oi87","emails":[{"primary":true,"type":"work","value":"sp5mcwxo6oi87-ada.mail@example.com"}],"externalId":"sp5mcwxo6oi87-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxo6oi87-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.twice
    url: http://127.0.0.1:38545/scim/v2/Users/45a08f69-a195-4b98-8dc4-387d13c79277
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45a08f69-a195-4b98-8dc4-387d13c79277","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.426Z","lastModified":"2026-12-24T19:52:47.437Z","location":"http://127.0.0.1:38545/scim/v2/Users/45a08f69-a195-4b98-8dc4-387d13c79277"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      again sp5mcwxo6oi87","active":true,"emails":[{"value":"sp5mcwxo6oi87-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.twice
    url: http://127.0.0.1:38545/scim/v2/Users/45a08f69-a195-4b98-8dc4-387d13c79277
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45a08f69-a195-4b98-8dc4-387d13c79277","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.426Z","lastModified":"2026-12-24T19:52:47.437Z","location":"http://127.0.0.1:38545/scim/v2/Users/45a08f69-a195-4b98-8dc4-387d13c79277"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      again sp5mcwxo6oi87","active":true,"emails":[{"value":"sp5mcwxo6oi87-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada again sp5mcwxo6oi87","emails":[{"primary":true,"type":"work","value":"sp5mcwxo6oi87-ada.mail@example.com"}],"externalId":"sp5mcwxo6oi87-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxo6oi87-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.twice
    url: http://127.0.0.1:38545/scim/v2/Users/45a08f69-a195-4b98-8dc4-387d13c79277
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45a08f69-a195-4b98-8dc4-387d13c79277","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.426Z","lastModified":"2026-12-24T19:52:47.441Z","location":"http://127.0.0.1:38545/scim/v2/Users/45a08f69-a195-4b98-8dc4-387d13c79277"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      again sp5mcwxo6oi87","active":true,"emails":[{"value":"sp5mcwxo6oi87-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.twice
    url: http://127.0.0.1:38545/scim/v2/Users/45a08f69-a195-4b98-8dc4-387d13c79277
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45a08f69-a195-4b98-8dc4-387d13c79277","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.426Z","lastModified":"2026-12-24T19:52:47.441Z","location":"http://127.0.0.1:38545/scim/v2/Users/45a08f69-a195-4b98-8dc4-387d13c79277"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      again sp5mcwxo6oi87","active":true,"emails":[{"value":"sp5mcwxo6oi87-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6irz81","emails":[{"primary":true,"type":"work","value":"sp5mcwx6irz81-ada.mail@example.com"}],"externalId":"sp5mcwx6irz81-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6irz81-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5224d3d9-7c67-4fb1-b87f-8a471e0d7e57","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.374Z","lastModified":"2026-12-24T19:52:43.374Z","location":"http://127.0.0.1:38545/scim/v2/Users/5224d3d9-7c67-4fb1-b87f-8a471e0d7e57"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6irz81","active":true,"emails":[{"value":"sp5mcwx6irz81-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user
    url: http://127.0.0.1:38545/scim/v2/Users/5224d3d9-7c67-4fb1-b87f-8a471e0d7e57
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5224d3d9-7c67-4fb1-b87f-8a471e0d7e57","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.374Z","lastModified":"2026-12-24T19:52:43.374Z","location":"http://127.0.0.1:38545/scim/v2/Users/5224d3d9-7c67-4fb1-b87f-8a471e0d7e57"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6irz81","active":true,"emails":[{"value":"sp5mcwx6irz81-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada lovelace sp5mcwx6irz81","emails":[{"primary":true,"type":"work","value":"sp5mcwx6irz81-ada.mail@example.com"}],"externalId":"sp5mcwx6irz81-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6irz81-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user
    url: http://127.0.0.1:38545/scim/v2/Users/5224d3d9-7c67-4fb1-b87f-8a471e0d7e57
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5224d3d9-7c67-4fb1-b87f-8a471e0d7e57","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.374Z","lastModified":"2026-12-24T19:52:43.392Z","location":"http://127.0.0.1:38545/scim/v2/Users/5224d3d9-7c67-4fb1-b87f-8a471e0d7e57"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      lovelace sp5mcwx6irz81","active":true,"emails":[{"value":"sp5mcwx6irz81-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user
    url: http://127.0.0.1:38545/scim/v2/Users/5224d3d9-7c67-4fb1-b87f-8a471e0d7e57
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5224d3d9-7c67-4fb1-b87f-8a471e0d7e57","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.374Z","lastModified":"2026-12-24T19:52:43.392Z","location":"http://127.0.0.1:38545/scim/v2/Users/5224d3d9-7c67-4fb1-b87f-8a471e0d7e57"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      lovelace sp5mcwx6irz81","active":true,"emails":[{"value":"sp5mcwx6irz81-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwx7ekvx9","emails":[{"primary":true,"type":"work","value":"sp5mcwx7ekvx9-old.mail@example.com"}],"externalId":"sp5mcwx7ekvx9-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7ekvx9-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-answer
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a09c9d1-3ee3-46da-a751-66090c927098","externalId":"sp5mcwx7ekvx9-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.953Z","lastModified":"2026-12-24T19:52:48.953Z","location":"http://127.0.0.1:38545/scim/v2/Users/8a09c9d1-3ee3-46da-a751-66090c927098"},"userName":"sp5mcwx7ekvx9-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx7ekvx9","active":true,"emails":[{"value":"sp5mcwx7ekvx9-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwx7ekvx9-new","emails":[{"primary":true,"type":"work","value":"sp5mcwx7ekvx9-old.mail@example.com"}],"externalId":"sp5mcwx7ekvx9-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7ekvx9-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-answer
    url: http://127.0.0.1:38545/scim/v2/Users/8a09c9d1-3ee3-46da-a751-66090c927098
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a09c9d1-3ee3-46da-a751-66090c927098","externalId":"sp5mcwx7ekvx9-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.953Z","lastModified":"2026-12-24T19:52:48.969Z","location":"http://127.0.0.1:38545/scim/v2/Users/8a09c9d1-3ee3-46da-a751-66090c927098"},"userName":"sp5mcwx7ekvx9-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwx7ekvx9-new","active":true,"emails":[{"value":"sp5mcwx7ekvx9-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxisph0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxisph0g-ada.mail@example.com"}],"externalId":"sp5mcwxisph0g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxisph0g-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-as-read
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04f53c1e-d16a-47a0-9db4-1ed0a422ce8c","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.086Z","lastModified":"2026-12-24T19:52:49.086Z","location":"http://127.0.0.1:38545/scim/v2/Users/04f53c1e-d16a-47a0-9db4-1ed0a422ce8c"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxisph0g","active":true,"emails":[{"value":"sp5mcwxisph0g-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user-as-read
    url: http://127.0.0.1:38545/scim/v2/Users/04f53c1e-d16a-47a0-9db4-1ed0a422ce8c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04f53c1e-d16a-47a0-9db4-1ed0a422ce8c","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.086Z","lastModified":"2026-12-24T19:52:49.086Z","location":"http://127.0.0.1:38545/scim/v2/Users/04f53c1e-d16a-47a0-9db4-1ed0a422ce8c"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxisph0g","active":true,"emails":[{"value":"sp5mcwxisph0g-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxisph0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxisph0g-ada.mail@example.com"}],"externalId":"sp5mcwxisph0g-ada-ext","id":"04f53c1e-d16a-47a0-9db4-1ed0a422ce8c","meta":{"created":"2026-12-24T19:52:49.086Z","lastModified":"2026-12-24T19:52:49.086Z","location":"http://127.0.0.1:38545/scim/v2/Users/04f53c1e-d16a-47a0-9db4-1ed0a422ce8c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxisph0g-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-as-read
    url: http://127.0.0.1:38545/scim/v2/Users/04f53c1e-d16a-47a0-9db4-1ed0a422ce8c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04f53c1e-d16a-47a0-9db4-1ed0a422ce8c","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.086Z","lastModified":"2026-12-24T19:52:49.104Z","location":"http://127.0.0.1:38545/scim/v2/Users/04f53c1e-d16a-47a0-9db4-1ed0a422ce8c"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxisph0g","active":true,"emails":[{"value":"sp5mcwxisph0g-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user-as-read
    url: http://127.0.0.1:38545/scim/v2/Users/04f53c1e-d16a-47a0-9db4-1ed0a422ce8c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04f53c1e-d16a-47a0-9db4-1ed0a422ce8c","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.086Z","lastModified":"2026-12-24T19:52:49.104Z","location":"http://127.0.0.1:38545/scim/v2/Users/04f53c1e-d16a-47a0-9db4-1ed0a422ce8c"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxisph0g","active":true,"emails":[{"value":"sp5mcwxisph0g-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxq6udnk","emails":[{"primary":true,"type":"work","value":"sp5mcwxq6udnk-ada.mail@example.com"}],"externalId":"sp5mcwxq6udnk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq6udnk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-name
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80a0ec43-be0b-4f1a-9f1d-4c4b07fd449d","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.545Z","lastModified":"2026-12-24T19:52:43.545Z","location":"http://127.0.0.1:38545/scim/v2/Users/80a0ec43-be0b-4f1a-9f1d-4c4b07fd449d"},"userName":"sp5mcwxq6udnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6udnk","active":true,"emails":[{"value":"sp5mcwxq6udnk-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user-name
    url: http://127.0.0.1:38545/scim/v2/Users/80a0ec43-be0b-4f1a-9f1d-4c4b07fd449d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80a0ec43-be0b-4f1a-9f1d-4c4b07fd449d","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.545Z","lastModified":"2026-12-24T19:52:43.545Z","location":"http://127.0.0.1:38545/scim/v2/Users/80a0ec43-be0b-4f1a-9f1d-4c4b07fd449d"},"userName":"sp5mcwxq6udnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6udnk","active":true,"emails":[{"value":"sp5mcwxq6udnk-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxq6udnk","emails":[{"primary":true,"type":"work","value":"sp5mcwxq6udnk-ada.mail@example.com"}],"externalId":"sp5mcwxq6udnk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq6udnk-lovelace@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-name
    url: http://127.0.0.1:38545/scim/v2/Users/80a0ec43-be0b-4f1a-9f1d-4c4b07fd449d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80a0ec43-be0b-4f1a-9f1d-4c4b07fd449d","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.545Z","lastModified":"2026-12-24T19:52:43.561Z","location":"http://127.0.0.1:38545/scim/v2/Users/80a0ec43-be0b-4f1a-9f1d-4c4b07fd449d"},"userName":"sp5mcwxq6udnk-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6udnk","active":true,"emails":[{"value":"sp5mcwxq6udnk-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user-name
    url: http://127.0.0.1:38545/scim/v2/Users/80a0ec43-be0b-4f1a-9f1d-4c4b07fd449d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80a0ec43-be0b-4f1a-9f1d-4c4b07fd449d","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.545Z","lastModified":"2026-12-24T19:52:43.561Z","location":"http://127.0.0.1:38545/scim/v2/Users/80a0ec43-be0b-4f1a-9f1d-4c4b07fd449d"},"userName":"sp5mcwxq6udnk-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6udnk","active":true,"emails":[{"value":"sp5mcwxq6udnk-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ghost Quill sp5mcwx3jeswl","emails":[{"primary":true,"type":"work","value":"sp5mcwx3jeswl-ghost.mail@example.com"}],"externalId":"sp5mcwx3jeswl-ghost-ext","name":{"familyName":"Quill","givenName":"Ghost"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3jeswl-ghost@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-never-creates
    url: http://127.0.0.1:38545/scim/v2/Users/2beb8af6-f0fe-4000-8000-a2299aa780c7
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-a2299aa780c7 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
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
      - rfc.replace.user-never-creates
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx3jeswl-ghost%40example.com%22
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
