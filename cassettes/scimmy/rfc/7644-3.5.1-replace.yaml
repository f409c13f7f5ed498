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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04cd1490-7993-4322-a95d-c17b31e1c02a","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.181Z","lastModified":"2026-12-24T20:43:30.181Z","location":"http://127.0.0.1:37625/scim/v2/Users/04cd1490-7993-4322-a95d-c17b31e1c02a"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/04cd1490-7993-4322-a95d-c17b31e1c02a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04cd1490-7993-4322-a95d-c17b31e1c02a","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.181Z","lastModified":"2026-12-24T20:43:30.181Z","location":"http://127.0.0.1:37625/scim/v2/Users/04cd1490-7993-4322-a95d-c17b31e1c02a"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/04cd1490-7993-4322-a95d-c17b31e1c02a
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04cd1490-7993-4322-a95d-c17b31e1c02a","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.181Z","lastModified":"2026-12-24T20:43:30.185Z","location":"http://127.0.0.1:37625/scim/v2/Users/04cd1490-7993-4322-a95d-c17b31e1c02a"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/04cd1490-7993-4322-a95d-c17b31e1c02a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04cd1490-7993-4322-a95d-c17b31e1c02a","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.181Z","lastModified":"2026-12-24T20:43:30.185Z","location":"http://127.0.0.1:37625/scim/v2/Users/04cd1490-7993-4322-a95d-c17b31e1c02a"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9dfb4f07-96ac-4670-a351-94e8545b4fd8","externalId":"sp5mcwxdzzvps-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.548Z","lastModified":"2026-12-24T20:43:32.548Z","location":"http://127.0.0.1:37625/scim/v2/Users/9dfb4f07-96ac-4670-a351-94e8545b4fd8"},"userName":"sp5mcwxdzzvps-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c14834c4-4404-4f7d-a2c1-aed799d24cc2","externalId":"sp5mcwxdzzvps-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.550Z","lastModified":"2026-12-24T20:43:32.550Z","location":"http://127.0.0.1:37625/scim/v2/Users/c14834c4-4404-4f7d-a2c1-aed799d24cc2"},"userName":"sp5mcwxdzzvps-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users/c14834c4-4404-4f7d-a2c1-aed799d24cc2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c14834c4-4404-4f7d-a2c1-aed799d24cc2","externalId":"sp5mcwxdzzvps-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.550Z","lastModified":"2026-12-24T20:43:32.550Z","location":"http://127.0.0.1:37625/scim/v2/Users/c14834c4-4404-4f7d-a2c1-aed799d24cc2"},"userName":"sp5mcwxdzzvps-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users/c14834c4-4404-4f7d-a2c1-aed799d24cc2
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
    url: http://127.0.0.1:37625/scim/v2/Users/c14834c4-4404-4f7d-a2c1-aed799d24cc2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c14834c4-4404-4f7d-a2c1-aed799d24cc2","externalId":"sp5mcwxdzzvps-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.550Z","lastModified":"2026-12-24T20:43:32.550Z","location":"http://127.0.0.1:37625/scim/v2/Users/c14834c4-4404-4f7d-a2c1-aed799d24cc2"},"userName":"sp5mcwxdzzvps-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1804ce6-ccad-4319-ad36-2c5efd6bdac0","externalId":"sp5mcwx4ndq1f-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.510Z","lastModified":"2026-12-24T20:43:32.510Z","location":"http://127.0.0.1:37625/scim/v2/Users/d1804ce6-ccad-4319-ad36-2c5efd6bdac0"},"userName":"sp5mcwx4ndq1f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8ed0dec3-915c-4956-b1e0-619a1b28fe68","externalId":"sp5mcwx4ndq1f-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.517Z","lastModified":"2026-12-24T20:43:32.517Z","location":"http://127.0.0.1:37625/scim/v2/Users/8ed0dec3-915c-4956-b1e0-619a1b28fe68"},"userName":"sp5mcwx4ndq1f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users/8ed0dec3-915c-4956-b1e0-619a1b28fe68
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8ed0dec3-915c-4956-b1e0-619a1b28fe68","externalId":"sp5mcwx4ndq1f-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.517Z","lastModified":"2026-12-24T20:43:32.517Z","location":"http://127.0.0.1:37625/scim/v2/Users/8ed0dec3-915c-4956-b1e0-619a1b28fe68"},"userName":"sp5mcwx4ndq1f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users/8ed0dec3-915c-4956-b1e0-619a1b28fe68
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
    url: http://127.0.0.1:37625/scim/v2/Users/8ed0dec3-915c-4956-b1e0-619a1b28fe68
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8ed0dec3-915c-4956-b1e0-619a1b28fe68","externalId":"sp5mcwx4ndq1f-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.517Z","lastModified":"2026-12-24T20:43:32.517Z","location":"http://127.0.0.1:37625/scim/v2/Users/8ed0dec3-915c-4956-b1e0-619a1b28fe68"},"userName":"sp5mcwx4ndq1f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"02ac4ad2-8388-46d3-9b20-5213d7302009","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.461Z","lastModified":"2026-12-24T20:43:31.461Z","location":"http://127.0.0.1:37625/scim/v2/Users/02ac4ad2-8388-46d3-9b20-5213d7302009"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/02ac4ad2-8388-46d3-9b20-5213d7302009
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"02ac4ad2-8388-46d3-9b20-5213d7302009","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.461Z","lastModified":"2026-12-24T20:43:31.461Z","location":"http://127.0.0.1:37625/scim/v2/Users/02ac4ad2-8388-46d3-9b20-5213d7302009"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/02ac4ad2-8388-46d3-9b20-5213d7302009
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"02ac4ad2-8388-46d3-9b20-5213d7302009","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.461Z","lastModified":"2026-12-24T20:43:31.471Z","location":"http://127.0.0.1:37625/scim/v2/Users/02ac4ad2-8388-46d3-9b20-5213d7302009"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/02ac4ad2-8388-46d3-9b20-5213d7302009
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"02ac4ad2-8388-46d3-9b20-5213d7302009","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.461Z","lastModified":"2026-12-24T20:43:31.471Z","location":"http://127.0.0.1:37625/scim/v2/Users/02ac4ad2-8388-46d3-9b20-5213d7302009"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63b1c51e-a846-47bb-ab71-8387c0d4afbc","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.478Z","lastModified":"2026-12-24T20:43:31.478Z","location":"http://127.0.0.1:37625/scim/v2/Users/63b1c51e-a846-47bb-ab71-8387c0d4afbc"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/63b1c51e-a846-47bb-ab71-8387c0d4afbc
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63b1c51e-a846-47bb-ab71-8387c0d4afbc","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.478Z","lastModified":"2026-12-24T20:43:31.485Z","location":"http://127.0.0.1:37625/scim/v2/Users/63b1c51e-a846-47bb-ab71-8387c0d4afbc"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/63b1c51e-a846-47bb-ab71-8387c0d4afbc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63b1c51e-a846-47bb-ab71-8387c0d4afbc","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.478Z","lastModified":"2026-12-24T20:43:31.485Z","location":"http://127.0.0.1:37625/scim/v2/Users/63b1c51e-a846-47bb-ab71-8387c0d4afbc"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/63b1c51e-a846-47bb-ab71-8387c0d4afbc
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63b1c51e-a846-47bb-ab71-8387c0d4afbc","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.478Z","lastModified":"2026-12-24T20:43:31.491Z","location":"http://127.0.0.1:37625/scim/v2/Users/63b1c51e-a846-47bb-ab71-8387c0d4afbc"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/63b1c51e-a846-47bb-ab71-8387c0d4afbc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63b1c51e-a846-47bb-ab71-8387c0d4afbc","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.478Z","lastModified":"2026-12-24T20:43:31.491Z","location":"http://127.0.0.1:37625/scim/v2/Users/63b1c51e-a846-47bb-ab71-8387c0d4afbc"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dcc732f0-88e9-45f4-a23d-ed6e18974ec1","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.469Z","lastModified":"2026-12-24T20:43:32.469Z","location":"http://127.0.0.1:37625/scim/v2/Groups/dcc732f0-88e9-45f4-a23d-ed6e18974ec1"},"displayName":"sp5mcwxiyx14p-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/dcc732f0-88e9-45f4-a23d-ed6e18974ec1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dcc732f0-88e9-45f4-a23d-ed6e18974ec1","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.469Z","lastModified":"2026-12-24T20:43:32.469Z","location":"http://127.0.0.1:37625/scim/v2/Groups/dcc732f0-88e9-45f4-a23d-ed6e18974ec1"},"displayName":"sp5mcwxiyx14p-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/dcc732f0-88e9-45f4-a23d-ed6e18974ec1
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dcc732f0-88e9-45f4-a23d-ed6e18974ec1","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.469Z","lastModified":"2026-12-24T20:43:32.471Z","location":"http://127.0.0.1:37625/scim/v2/Groups/dcc732f0-88e9-45f4-a23d-ed6e18974ec1"},"displayName":"sp5mcwxiyx14p-platform"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/dcc732f0-88e9-45f4-a23d-ed6e18974ec1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dcc732f0-88e9-45f4-a23d-ed6e18974ec1","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.469Z","lastModified":"2026-12-24T20:43:32.471Z","location":"http://127.0.0.1:37625/scim/v2/Groups/dcc732f0-88e9-45f4-a23d-ed6e18974ec1"},"displayName":"sp5mcwxiyx14p-platform"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"61b7f46d-e670-4b81-afbb-fe5e53c63c74","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.538Z","lastModified":"2026-12-24T20:43:34.538Z","location":"http://127.0.0.1:37625/scim/v2/Groups/61b7f46d-e670-4b81-afbb-fe5e53c63c74"},"displayName":"sp5mcwxxjwk5e-old"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/61b7f46d-e670-4b81-afbb-fe5e53c63c74
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"61b7f46d-e670-4b81-afbb-fe5e53c63c74","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.538Z","lastModified":"2026-12-24T20:43:34.540Z","location":"http://127.0.0.1:37625/scim/v2/Groups/61b7f46d-e670-4b81-afbb-fe5e53c63c74"},"displayName":"sp5mcwxxjwk5e-new"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/2beb8af6-f0fe-4000-8000-d4f510ab2a26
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx0qxa5p-ghost%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3047f6af-1bd8-4213-8857-83dc8f3ebe1a","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.692Z","lastModified":"2026-12-24T20:43:41.692Z","location":"http://127.0.0.1:37625/scim/v2/Users/3047f6af-1bd8-4213-8857-83dc8f3ebe1a"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/3047f6af-1bd8-4213-8857-83dc8f3ebe1a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3047f6af-1bd8-4213-8857-83dc8f3ebe1a","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.692Z","lastModified":"2026-12-24T20:43:41.692Z","location":"http://127.0.0.1:37625/scim/v2/Users/3047f6af-1bd8-4213-8857-83dc8f3ebe1a"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/3047f6af-1bd8-4213-8857-83dc8f3ebe1a
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3047f6af-1bd8-4213-8857-83dc8f3ebe1a","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.692Z","lastModified":"2026-12-24T20:43:41.699Z","location":"http://127.0.0.1:37625/scim/v2/Users/3047f6af-1bd8-4213-8857-83dc8f3ebe1a"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/3047f6af-1bd8-4213-8857-83dc8f3ebe1a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3047f6af-1bd8-4213-8857-83dc8f3ebe1a","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.692Z","lastModified":"2026-12-24T20:43:41.699Z","location":"http://127.0.0.1:37625/scim/v2/Users/3047f6af-1bd8-4213-8857-83dc8f3ebe1a"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d5884869-6987-4390-9538-3614f55a5a2d","externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.552Z","lastModified":"2026-12-24T20:43:38.552Z","location":"http://127.0.0.1:37625/scim/v2/Users/d5884869-6987-4390-9538-3614f55a5a2d"},"userName":"sp5mcwx6jl7kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/d5884869-6987-4390-9538-3614f55a5a2d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d5884869-6987-4390-9538-3614f55a5a2d","externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.552Z","lastModified":"2026-12-24T20:43:38.558Z","location":"http://127.0.0.1:37625/scim/v2/Users/d5884869-6987-4390-9538-3614f55a5a2d"},"userName":"sp5mcwx6jl7kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/d5884869-6987-4390-9538-3614f55a5a2d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d5884869-6987-4390-9538-3614f55a5a2d","externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.552Z","lastModified":"2026-12-24T20:43:38.558Z","location":"http://127.0.0.1:37625/scim/v2/Users/d5884869-6987-4390-9538-3614f55a5a2d"},"userName":"sp5mcwx6jl7kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24e8acb5-c076-4ac6-85d4-6f50535a8a4a","externalId":"sp5mcwxhbmfm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.813Z","lastModified":"2026-12-24T20:43:31.813Z","location":"http://127.0.0.1:37625/scim/v2/Users/24e8acb5-c076-4ac6-85d4-6f50535a8a4a"},"userName":"sp5mcwxhbmfm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/24e8acb5-c076-4ac6-85d4-6f50535a8a4a
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24e8acb5-c076-4ac6-85d4-6f50535a8a4a","externalId":"sp5mcwxhbmfm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.813Z","lastModified":"2026-12-24T20:43:31.819Z","location":"http://127.0.0.1:37625/scim/v2/Users/24e8acb5-c076-4ac6-85d4-6f50535a8a4a"},"userName":"sp5mcwxhbmfm1-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/24e8acb5-c076-4ac6-85d4-6f50535a8a4a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24e8acb5-c076-4ac6-85d4-6f50535a8a4a","externalId":"sp5mcwxhbmfm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.813Z","lastModified":"2026-12-24T20:43:31.819Z","location":"http://127.0.0.1:37625/scim/v2/Users/24e8acb5-c076-4ac6-85d4-6f50535a8a4a"},"userName":"sp5mcwxhbmfm1-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1e30d5f5-e998-4a8a-865a-a93274f0133d","externalId":"sp5mcwxkdr3jj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.339Z","lastModified":"2026-12-24T20:43:31.339Z","location":"http://127.0.0.1:37625/scim/v2/Users/1e30d5f5-e998-4a8a-865a-a93274f0133d"},"userName":"sp5mcwxkdr3jj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/1e30d5f5-e998-4a8a-865a-a93274f0133d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1e30d5f5-e998-4a8a-865a-a93274f0133d","externalId":"sp5mcwxkdr3jj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.339Z","lastModified":"2026-12-24T20:43:31.339Z","location":"http://127.0.0.1:37625/scim/v2/Users/1e30d5f5-e998-4a8a-865a-a93274f0133d"},"userName":"sp5mcwxkdr3jj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/1e30d5f5-e998-4a8a-865a-a93274f0133d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1e30d5f5-e998-4a8a-865a-a93274f0133d","externalId":"sp5mcwxkdr3jj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.339Z","lastModified":"2026-12-24T20:43:31.352Z","location":"http://127.0.0.1:37625/scim/v2/Users/1e30d5f5-e998-4a8a-865a-a93274f0133d"},"userName":"sp5mcwxkdr3jj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/1e30d5f5-e998-4a8a-865a-a93274f0133d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1e30d5f5-e998-4a8a-865a-a93274f0133d","externalId":"sp5mcwxkdr3jj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.339Z","lastModified":"2026-12-24T20:43:31.352Z","location":"http://127.0.0.1:37625/scim/v2/Users/1e30d5f5-e998-4a8a-865a-a93274f0133d"},"userName":"sp5mcwxkdr3jj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4944bac9-450b-469a-be6c-03797f646cf4","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.475Z","lastModified":"2026-12-24T20:43:32.475Z","location":"http://127.0.0.1:37625/scim/v2/Users/4944bac9-450b-469a-be6c-03797f646cf4"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/4944bac9-450b-469a-be6c-03797f646cf4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4944bac9-450b-469a-be6c-03797f646cf4","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.475Z","lastModified":"2026-12-24T20:43:32.475Z","location":"http://127.0.0.1:37625/scim/v2/Users/4944bac9-450b-469a-be6c-03797f646cf4"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/4944bac9-450b-469a-be6c-03797f646cf4
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4944bac9-450b-469a-be6c-03797f646cf4","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.475Z","lastModified":"2026-12-24T20:43:32.478Z","location":"http://127.0.0.1:37625/scim/v2/Users/4944bac9-450b-469a-be6c-03797f646cf4"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/4944bac9-450b-469a-be6c-03797f646cf4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4944bac9-450b-469a-be6c-03797f646cf4","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.475Z","lastModified":"2026-12-24T20:43:32.478Z","location":"http://127.0.0.1:37625/scim/v2/Users/4944bac9-450b-469a-be6c-03797f646cf4"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e401d46b-9003-4f1d-8ea8-9d6f104d9e4c","externalId":"sp5mcwx2k4jld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.885Z","lastModified":"2026-12-24T20:43:33.885Z","location":"http://127.0.0.1:37625/scim/v2/Users/e401d46b-9003-4f1d-8ea8-9d6f104d9e4c"},"userName":"sp5mcwx2k4jld-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/e401d46b-9003-4f1d-8ea8-9d6f104d9e4c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e401d46b-9003-4f1d-8ea8-9d6f104d9e4c","externalId":"sp5mcwx2k4jld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.885Z","lastModified":"2026-12-24T20:43:33.887Z","location":"http://127.0.0.1:37625/scim/v2/Users/e401d46b-9003-4f1d-8ea8-9d6f104d9e4c"},"userName":"sp5mcwx2k4jld-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/e401d46b-9003-4f1d-8ea8-9d6f104d9e4c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e401d46b-9003-4f1d-8ea8-9d6f104d9e4c","externalId":"sp5mcwx2k4jld-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.885Z","lastModified":"2026-12-24T20:43:33.887Z","location":"http://127.0.0.1:37625/scim/v2/Users/e401d46b-9003-4f1d-8ea8-9d6f104d9e4c"},"userName":"sp5mcwx2k4jld-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"90bc05cd-9c6c-4d30-8d1e-c92a11640b5c","externalId":"sp5mcwx2k4jld-heir-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.889Z","lastModified":"2026-12-24T20:43:33.889Z","location":"http://127.0.0.1:37625/scim/v2/Users/90bc05cd-9c6c-4d30-8d1e-c92a11640b5c"},"userName":"sp5mcwx2k4jld-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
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
    url: http://127.0.0.1:37625/scim/v2/Users/90bc05cd-9c6c-4d30-8d1e-c92a11640b5c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"90bc05cd-9c6c-4d30-8d1e-c92a11640b5c","externalId":"sp5mcwx2k4jld-heir-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.889Z","lastModified":"2026-12-24T20:43:33.889Z","location":"http://127.0.0.1:37625/scim/v2/Users/90bc05cd-9c6c-4d30-8d1e-c92a11640b5c"},"userName":"sp5mcwx2k4jld-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"608a8a12-d214-4f25-959c-abbe89fc7698","externalId":"sp5mcwx3octfn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.484Z","lastModified":"2026-12-24T20:43:32.484Z","location":"http://127.0.0.1:37625/scim/v2/Users/608a8a12-d214-4f25-959c-abbe89fc7698"},"userName":"sp5mcwx3octfn-ada@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/608a8a12-d214-4f25-959c-abbe89fc7698
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"608a8a12-d214-4f25-959c-abbe89fc7698","externalId":"sp5mcwx3octfn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.484Z","lastModified":"2026-12-24T20:43:32.484Z","location":"http://127.0.0.1:37625/scim/v2/Users/608a8a12-d214-4f25-959c-abbe89fc7698"},"userName":"sp5mcwx3octfn-ada@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e054ffd2-25b0-4691-9c28-cfd8108d56bf","externalId":"sp5mcwx3octfn-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.487Z","lastModified":"2026-12-24T20:43:32.487Z","location":"http://127.0.0.1:37625/scim/v2/Users/e054ffd2-25b0-4691-9c28-cfd8108d56bf"},"userName":"sp5mcwx3octfn-ben@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users/e054ffd2-25b0-4691-9c28-cfd8108d56bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e054ffd2-25b0-4691-9c28-cfd8108d56bf","externalId":"sp5mcwx3octfn-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.487Z","lastModified":"2026-12-24T20:43:32.487Z","location":"http://127.0.0.1:37625/scim/v2/Users/e054ffd2-25b0-4691-9c28-cfd8108d56bf"},"userName":"sp5mcwx3octfn-ben@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users/608a8a12-d214-4f25-959c-abbe89fc7698
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"608a8a12-d214-4f25-959c-abbe89fc7698","externalId":"sp5mcwx3octfn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.484Z","lastModified":"2026-12-24T20:43:32.494Z","location":"http://127.0.0.1:37625/scim/v2/Users/608a8a12-d214-4f25-959c-abbe89fc7698"},"userName":"sp5mcwx3octfn-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/e054ffd2-25b0-4691-9c28-cfd8108d56bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e054ffd2-25b0-4691-9c28-cfd8108d56bf","externalId":"sp5mcwx3octfn-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.487Z","lastModified":"2026-12-24T20:43:32.487Z","location":"http://127.0.0.1:37625/scim/v2/Users/e054ffd2-25b0-4691-9c28-cfd8108d56bf"},"userName":"sp5mcwx3octfn-ben@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"79514fd7-ebc0-41a0-9c3f-3d16bad5d247","externalId":"sp5mcwxiehnok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.556Z","lastModified":"2026-12-24T20:43:34.556Z","location":"http://127.0.0.1:37625/scim/v2/Users/79514fd7-ebc0-41a0-9c3f-3d16bad5d247"},"userName":"sp5mcwxiehnok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/79514fd7-ebc0-41a0-9c3f-3d16bad5d247
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"79514fd7-ebc0-41a0-9c3f-3d16bad5d247","externalId":"sp5mcwxiehnok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.556Z","lastModified":"2026-12-24T20:43:34.559Z","location":"http://127.0.0.1:37625/scim/v2/Users/79514fd7-ebc0-41a0-9c3f-3d16bad5d247"},"userName":"SP5MCWXIEHNOK-ADA@EXAMPLE.COM","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/79514fd7-ebc0-41a0-9c3f-3d16bad5d247
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"79514fd7-ebc0-41a0-9c3f-3d16bad5d247","externalId":"sp5mcwxiehnok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.556Z","lastModified":"2026-12-24T20:43:34.559Z","location":"http://127.0.0.1:37625/scim/v2/Users/79514fd7-ebc0-41a0-9c3f-3d16bad5d247"},"userName":"SP5MCWXIEHNOK-ADA@EXAMPLE.COM","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05f32921-45c9-403d-a59a-abfb05dd2d1c","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.543Z","lastModified":"2026-12-24T20:43:34.543Z","location":"http://127.0.0.1:37625/scim/v2/Users/05f32921-45c9-403d-a59a-abfb05dd2d1c"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/05f32921-45c9-403d-a59a-abfb05dd2d1c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05f32921-45c9-403d-a59a-abfb05dd2d1c","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.543Z","lastModified":"2026-12-24T20:43:34.543Z","location":"http://127.0.0.1:37625/scim/v2/Users/05f32921-45c9-403d-a59a-abfb05dd2d1c"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/05f32921-45c9-403d-a59a-abfb05dd2d1c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05f32921-45c9-403d-a59a-abfb05dd2d1c","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.543Z","lastModified":"2026-12-24T20:43:34.549Z","location":"http://127.0.0.1:37625/scim/v2/Users/05f32921-45c9-403d-a59a-abfb05dd2d1c"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/05f32921-45c9-403d-a59a-abfb05dd2d1c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05f32921-45c9-403d-a59a-abfb05dd2d1c","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.543Z","lastModified":"2026-12-24T20:43:34.549Z","location":"http://127.0.0.1:37625/scim/v2/Users/05f32921-45c9-403d-a59a-abfb05dd2d1c"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c921c122-4c07-4fb5-8725-c3710be87cb9","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.916Z","lastModified":"2026-12-24T20:43:29.916Z","location":"http://127.0.0.1:37625/scim/v2/Users/c921c122-4c07-4fb5-8725-c3710be87cb9"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/c921c122-4c07-4fb5-8725-c3710be87cb9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c921c122-4c07-4fb5-8725-c3710be87cb9","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.916Z","lastModified":"2026-12-24T20:43:29.916Z","location":"http://127.0.0.1:37625/scim/v2/Users/c921c122-4c07-4fb5-8725-c3710be87cb9"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/c921c122-4c07-4fb5-8725-c3710be87cb9
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c921c122-4c07-4fb5-8725-c3710be87cb9","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.916Z","lastModified":"2026-12-24T20:43:29.925Z","location":"http://127.0.0.1:37625/scim/v2/Users/c921c122-4c07-4fb5-8725-c3710be87cb9"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/c921c122-4c07-4fb5-8725-c3710be87cb9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c921c122-4c07-4fb5-8725-c3710be87cb9","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:29.916Z","lastModified":"2026-12-24T20:43:29.925Z","location":"http://127.0.0.1:37625/scim/v2/Users/c921c122-4c07-4fb5-8725-c3710be87cb9"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a812091d-4235-4f2c-b5f9-f94de4c86307","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.047Z","lastModified":"2026-12-24T20:43:34.047Z","location":"http://127.0.0.1:37625/scim/v2/Users/a812091d-4235-4f2c-b5f9-f94de4c86307"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/a812091d-4235-4f2c-b5f9-f94de4c86307
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a812091d-4235-4f2c-b5f9-f94de4c86307","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.047Z","lastModified":"2026-12-24T20:43:34.050Z","location":"http://127.0.0.1:37625/scim/v2/Users/a812091d-4235-4f2c-b5f9-f94de4c86307"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/a812091d-4235-4f2c-b5f9-f94de4c86307
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a812091d-4235-4f2c-b5f9-f94de4c86307","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.047Z","lastModified":"2026-12-24T20:43:34.050Z","location":"http://127.0.0.1:37625/scim/v2/Users/a812091d-4235-4f2c-b5f9-f94de4c86307"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/a812091d-4235-4f2c-b5f9-f94de4c86307
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a812091d-4235-4f2c-b5f9-f94de4c86307","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.047Z","lastModified":"2026-12-24T20:43:34.062Z","location":"http://127.0.0.1:37625/scim/v2/Users/a812091d-4235-4f2c-b5f9-f94de4c86307"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/a812091d-4235-4f2c-b5f9-f94de4c86307
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a812091d-4235-4f2c-b5f9-f94de4c86307","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.047Z","lastModified":"2026-12-24T20:43:34.062Z","location":"http://127.0.0.1:37625/scim/v2/Users/a812091d-4235-4f2c-b5f9-f94de4c86307"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36144623-edbe-4d4e-9524-0e6d1ce82336","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.462Z","lastModified":"2026-12-24T20:43:32.462Z","location":"http://127.0.0.1:37625/scim/v2/Users/36144623-edbe-4d4e-9524-0e6d1ce82336"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/36144623-edbe-4d4e-9524-0e6d1ce82336
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36144623-edbe-4d4e-9524-0e6d1ce82336","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.462Z","lastModified":"2026-12-24T20:43:32.462Z","location":"http://127.0.0.1:37625/scim/v2/Users/36144623-edbe-4d4e-9524-0e6d1ce82336"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/36144623-edbe-4d4e-9524-0e6d1ce82336
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36144623-edbe-4d4e-9524-0e6d1ce82336","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.462Z","lastModified":"2026-12-24T20:43:32.465Z","location":"http://127.0.0.1:37625/scim/v2/Users/36144623-edbe-4d4e-9524-0e6d1ce82336"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/36144623-edbe-4d4e-9524-0e6d1ce82336
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36144623-edbe-4d4e-9524-0e6d1ce82336","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.462Z","lastModified":"2026-12-24T20:43:32.465Z","location":"http://127.0.0.1:37625/scim/v2/Users/36144623-edbe-4d4e-9524-0e6d1ce82336"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"013d0616-8db3-4da1-b14b-9e23bc026010","externalId":"sp5mcwx7ekvx9-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.526Z","lastModified":"2026-12-24T20:43:34.526Z","location":"http://127.0.0.1:37625/scim/v2/Users/013d0616-8db3-4da1-b14b-9e23bc026010"},"userName":"sp5mcwx7ekvx9-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:37625/scim/v2/Users/013d0616-8db3-4da1-b14b-9e23bc026010
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"013d0616-8db3-4da1-b14b-9e23bc026010","externalId":"sp5mcwx7ekvx9-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.526Z","lastModified":"2026-12-24T20:43:34.532Z","location":"http://127.0.0.1:37625/scim/v2/Users/013d0616-8db3-4da1-b14b-9e23bc026010"},"userName":"sp5mcwx7ekvx9-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwx7ekvx9-new","active":true,"emails":[{"value":"sp5mcwx7ekvx9-old.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b5700de5-c715-4649-a7fb-4a4e40bf7a92","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.571Z","lastModified":"2026-12-24T20:43:34.571Z","location":"http://127.0.0.1:37625/scim/v2/Users/b5700de5-c715-4649-a7fb-4a4e40bf7a92"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/b5700de5-c715-4649-a7fb-4a4e40bf7a92
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b5700de5-c715-4649-a7fb-4a4e40bf7a92","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.571Z","lastModified":"2026-12-24T20:43:34.571Z","location":"http://127.0.0.1:37625/scim/v2/Users/b5700de5-c715-4649-a7fb-4a4e40bf7a92"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"active":true,"displayName":"ada edited sp5mcwxisph0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxisph0g-ada.mail@example.com"}],"externalId":"sp5mcwxisph0g-ada-ext","id":"b5700de5-c715-4649-a7fb-4a4e40bf7a92","meta":{"created":"2026-12-24T20:43:34.571Z","lastModified":"2026-12-24T20:43:34.571Z","location":"http://127.0.0.1:37625/scim/v2/Users/b5700de5-c715-4649-a7fb-4a4e40bf7a92","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxisph0g-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/b5700de5-c715-4649-a7fb-4a4e40bf7a92
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b5700de5-c715-4649-a7fb-4a4e40bf7a92","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.571Z","lastModified":"2026-12-24T20:43:34.592Z","location":"http://127.0.0.1:37625/scim/v2/Users/b5700de5-c715-4649-a7fb-4a4e40bf7a92"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/b5700de5-c715-4649-a7fb-4a4e40bf7a92
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b5700de5-c715-4649-a7fb-4a4e40bf7a92","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.571Z","lastModified":"2026-12-24T20:43:34.592Z","location":"http://127.0.0.1:37625/scim/v2/Users/b5700de5-c715-4649-a7fb-4a4e40bf7a92"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15ae59c3-10d9-4da3-9eda-96c4a016289e","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.499Z","lastModified":"2026-12-24T20:43:32.499Z","location":"http://127.0.0.1:37625/scim/v2/Users/15ae59c3-10d9-4da3-9eda-96c4a016289e"},"userName":"sp5mcwxq6udnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/15ae59c3-10d9-4da3-9eda-96c4a016289e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15ae59c3-10d9-4da3-9eda-96c4a016289e","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.499Z","lastModified":"2026-12-24T20:43:32.499Z","location":"http://127.0.0.1:37625/scim/v2/Users/15ae59c3-10d9-4da3-9eda-96c4a016289e"},"userName":"sp5mcwxq6udnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/15ae59c3-10d9-4da3-9eda-96c4a016289e
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15ae59c3-10d9-4da3-9eda-96c4a016289e","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.499Z","lastModified":"2026-12-24T20:43:32.503Z","location":"http://127.0.0.1:37625/scim/v2/Users/15ae59c3-10d9-4da3-9eda-96c4a016289e"},"userName":"sp5mcwxq6udnk-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/15ae59c3-10d9-4da3-9eda-96c4a016289e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15ae59c3-10d9-4da3-9eda-96c4a016289e","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.499Z","lastModified":"2026-12-24T20:43:32.503Z","location":"http://127.0.0.1:37625/scim/v2/Users/15ae59c3-10d9-4da3-9eda-96c4a016289e"},"userName":"sp5mcwxq6udnk-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/2beb8af6-f0fe-4000-8000-a2299aa780c7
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx3jeswl-ghost%40example.com%22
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
