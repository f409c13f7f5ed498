---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3vhxsv","emails":[{"primary":true,"type":"work","value":"sp5mcwx3vhxsv-ada.mail@example.com"}],"externalId":"sp5mcwx3vhxsv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3vhxsv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.added-by-put
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d23a540d-537b-477f-a2d9-7903e40bf546","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.032Z","lastModified":"2026-12-24T22:34:37.032Z","location":"http://127.0.0.1:43367/scim/v2/Users/d23a540d-537b-477f-a2d9-7903e40bf546"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3vhxsv","active":true,"emails":[{"value":"sp5mcwx3vhxsv-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.enterprise.added-by-put
    url: http://127.0.0.1:43367/scim/v2/Users/d23a540d-537b-477f-a2d9-7903e40bf546
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d23a540d-537b-477f-a2d9-7903e40bf546","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.032Z","lastModified":"2026-12-24T22:34:37.032Z","location":"http://127.0.0.1:43367/scim/v2/Users/d23a540d-537b-477f-a2d9-7903e40bf546"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3vhxsv","active":true,"emails":[{"value":"sp5mcwx3vhxsv-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3vhxsv","emails":[{"primary":true,"type":"work","value":"sp5mcwx3vhxsv-ada.mail@example.com"}],"externalId":"sp5mcwx3vhxsv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"},"userName":"sp5mcwx3vhxsv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.added-by-put
    url: http://127.0.0.1:43367/scim/v2/Users/d23a540d-537b-477f-a2d9-7903e40bf546
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d23a540d-537b-477f-a2d9-7903e40bf546","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.032Z","lastModified":"2026-12-24T22:34:37.069Z","location":"http://127.0.0.1:43367/scim/v2/Users/d23a540d-537b-477f-a2d9-7903e40bf546"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3vhxsv","active":true,"emails":[{"value":"sp5mcwx3vhxsv-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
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
      - rfc.enterprise.added-by-put
    url: http://127.0.0.1:43367/scim/v2/Users/d23a540d-537b-477f-a2d9-7903e40bf546
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d23a540d-537b-477f-a2d9-7903e40bf546","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.032Z","lastModified":"2026-12-24T22:34:37.069Z","location":"http://127.0.0.1:43367/scim/v2/Users/d23a540d-537b-477f-a2d9-7903e40bf546"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3vhxsv","active":true,"emails":[{"value":"sp5mcwx3vhxsv-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx51l6x7","emails":[{"primary":true,"type":"work","value":"sp5mcwx51l6x7-ada.mail@example.com"}],"externalId":"sp5mcwx51l6x7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"},"userName":"sp5mcwx51l6x7-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.container
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"f2bf66f2-a60a-456a-9336-c13f2d2e71ba","externalId":"sp5mcwx51l6x7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.477Z","lastModified":"2026-12-24T22:34:45.477Z","location":"http://127.0.0.1:43367/scim/v2/Users/f2bf66f2-a60a-456a-9336-c13f2d2e71ba"},"userName":"sp5mcwx51l6x7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx51l6x7","active":true,"emails":[{"value":"sp5mcwx51l6x7-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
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
      - rfc.enterprise.container
    url: http://127.0.0.1:43367/scim/v2/Users/f2bf66f2-a60a-456a-9336-c13f2d2e71ba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"f2bf66f2-a60a-456a-9336-c13f2d2e71ba","externalId":"sp5mcwx51l6x7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.477Z","lastModified":"2026-12-24T22:34:45.477Z","location":"http://127.0.0.1:43367/scim/v2/Users/f2bf66f2-a60a-456a-9336-c13f2d2e71ba"},"userName":"sp5mcwx51l6x7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx51l6x7","active":true,"emails":[{"value":"sp5mcwx51l6x7-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpqqm5t","emails":[{"primary":true,"type":"work","value":"sp5mcwxpqqm5t-ada.mail@example.com"}],"externalId":"sp5mcwxpqqm5t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"cc-0420"},"userName":"sp5mcwxpqqm5t-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.cost-center
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"135be8dc-578d-4b70-bd11-24e742601fa8","externalId":"sp5mcwxpqqm5t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.625Z","lastModified":"2026-12-24T22:34:45.625Z","location":"http://127.0.0.1:43367/scim/v2/Users/135be8dc-578d-4b70-bd11-24e742601fa8"},"userName":"sp5mcwxpqqm5t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpqqm5t","active":true,"emails":[{"value":"sp5mcwxpqqm5t-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"cc-0420"}}'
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
      - rfc.enterprise.cost-center
    url: http://127.0.0.1:43367/scim/v2/Users/135be8dc-578d-4b70-bd11-24e742601fa8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"135be8dc-578d-4b70-bd11-24e742601fa8","externalId":"sp5mcwxpqqm5t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.625Z","lastModified":"2026-12-24T22:34:45.625Z","location":"http://127.0.0.1:43367/scim/v2/Users/135be8dc-578d-4b70-bd11-24e742601fa8"},"userName":"sp5mcwxpqqm5t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpqqm5t","active":true,"emails":[{"value":"sp5mcwxpqqm5t-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"cc-0420"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj3xvby","emails":[{"primary":true,"type":"work","value":"sp5mcwxj3xvby-ada.mail@example.com"}],"externalId":"sp5mcwxj3xvby-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"north
      europe"},"userName":"sp5mcwxj3xvby-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.division
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"c82a9109-9837-46bc-a57c-c3bd9199e40b","externalId":"sp5mcwxj3xvby-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.758Z","lastModified":"2026-12-24T22:34:45.758Z","location":"http://127.0.0.1:43367/scim/v2/Users/c82a9109-9837-46bc-a57c-c3bd9199e40b"},"userName":"sp5mcwxj3xvby-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3xvby","active":true,"emails":[{"value":"sp5mcwxj3xvby-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"north
      europe"}}'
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
      - rfc.enterprise.division
    url: http://127.0.0.1:43367/scim/v2/Users/c82a9109-9837-46bc-a57c-c3bd9199e40b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"c82a9109-9837-46bc-a57c-c3bd9199e40b","externalId":"sp5mcwxj3xvby-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.758Z","lastModified":"2026-12-24T22:34:45.758Z","location":"http://127.0.0.1:43367/scim/v2/Users/c82a9109-9837-46bc-a57c-c3bd9199e40b"},"userName":"sp5mcwxj3xvby-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3xvby","active":true,"emails":[{"value":"sp5mcwxj3xvby-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"north
      europe"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhwg37o","emails":[{"primary":true,"type":"work","value":"sp5mcwxhwg37o-ada.mail@example.com"}],"externalId":"sp5mcwxhwg37o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxhwg37o-17"},"userName":"sp5mcwxhwg37o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.employee-number
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"ce4700b8-9bf2-429b-88cb-95251149bc82","externalId":"sp5mcwxhwg37o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.554Z","lastModified":"2026-12-24T22:34:45.554Z","location":"http://127.0.0.1:43367/scim/v2/Users/ce4700b8-9bf2-429b-88cb-95251149bc82"},"userName":"sp5mcwxhwg37o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhwg37o","active":true,"emails":[{"value":"sp5mcwxhwg37o-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxhwg37o-17"}}'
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
      - rfc.enterprise.employee-number
    url: http://127.0.0.1:43367/scim/v2/Users/ce4700b8-9bf2-429b-88cb-95251149bc82
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"ce4700b8-9bf2-429b-88cb-95251149bc82","externalId":"sp5mcwxhwg37o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.554Z","lastModified":"2026-12-24T22:34:45.554Z","location":"http://127.0.0.1:43367/scim/v2/Users/ce4700b8-9bf2-429b-88cb-95251149bc82"},"userName":"sp5mcwxhwg37o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhwg37o","active":true,"emails":[{"value":"sp5mcwxhwg37o-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxhwg37o-17"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Boss Quill sp5mcwxxlnklp","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlnklp-boss.mail@example.com"}],"externalId":"sp5mcwxxlnklp-boss-ext","name":{"familyName":"Quill","givenName":"Boss"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxlnklp-boss@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.manager
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7fc356ce-b34e-4534-a1e3-ba7578be9a60","externalId":"sp5mcwxxlnklp-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.226Z","lastModified":"2026-12-24T22:34:37.226Z","location":"http://127.0.0.1:43367/scim/v2/Users/7fc356ce-b34e-4534-a1e3-ba7578be9a60"},"userName":"sp5mcwxxlnklp-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxxlnklp","active":true,"emails":[{"value":"sp5mcwxxlnklp-boss.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxxlnklp","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlnklp-ada.mail@example.com"}],"externalId":"sp5mcwxxlnklp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"7fc356ce-b34e-4534-a1e3-ba7578be9a60"}},"userName":"sp5mcwxxlnklp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.manager
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b3e3a520-fcc9-487d-b867-1963479acf8a","externalId":"sp5mcwxxlnklp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.277Z","lastModified":"2026-12-24T22:34:37.277Z","location":"http://127.0.0.1:43367/scim/v2/Users/b3e3a520-fcc9-487d-b867-1963479acf8a"},"userName":"sp5mcwxxlnklp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxlnklp","active":true,"emails":[{"value":"sp5mcwxxlnklp-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"7fc356ce-b34e-4534-a1e3-ba7578be9a60"}}}'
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
      - rfc.enterprise.manager
    url: http://127.0.0.1:43367/scim/v2/Users/b3e3a520-fcc9-487d-b867-1963479acf8a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b3e3a520-fcc9-487d-b867-1963479acf8a","externalId":"sp5mcwxxlnklp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.277Z","lastModified":"2026-12-24T22:34:37.277Z","location":"http://127.0.0.1:43367/scim/v2/Users/b3e3a520-fcc9-487d-b867-1963479acf8a"},"userName":"sp5mcwxxlnklp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxlnklp","active":true,"emails":[{"value":"sp5mcwxxlnklp-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"7fc356ce-b34e-4534-a1e3-ba7578be9a60"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Boss Quill sp5mcwx4rki3q","emails":[{"primary":true,"type":"work","value":"sp5mcwx4rki3q-boss.mail@example.com"}],"externalId":"sp5mcwx4rki3q-boss-ext","name":{"familyName":"Quill","givenName":"Boss"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4rki3q-boss@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.manager-changes
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d2fbed9f-253f-4740-bb16-d9a47c037370","externalId":"sp5mcwx4rki3q-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:30.480Z","lastModified":"2026-12-24T22:34:30.480Z","location":"http://127.0.0.1:43367/scim/v2/Users/d2fbed9f-253f-4740-bb16-d9a47c037370"},"userName":"sp5mcwx4rki3q-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-boss.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Chief Quill sp5mcwx4rki3q","emails":[{"primary":true,"type":"work","value":"sp5mcwx4rki3q-chief.mail@example.com"}],"externalId":"sp5mcwx4rki3q-chief-ext","name":{"familyName":"Quill","givenName":"Chief"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4rki3q-chief@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.manager-changes
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1627a269-1782-4096-80eb-57633729f355","externalId":"sp5mcwx4rki3q-chief-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:30.546Z","lastModified":"2026-12-24T22:34:30.546Z","location":"http://127.0.0.1:43367/scim/v2/Users/1627a269-1782-4096-80eb-57633729f355"},"userName":"sp5mcwx4rki3q-chief@example.com","name":{"familyName":"Quill","givenName":"Chief"},"displayName":"Chief
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-chief.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4rki3q","emails":[{"primary":true,"type":"work","value":"sp5mcwx4rki3q-ada.mail@example.com"}],"externalId":"sp5mcwx4rki3q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"d2fbed9f-253f-4740-bb16-d9a47c037370"}},"userName":"sp5mcwx4rki3q-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.manager-changes
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bdd62333-3125-47d4-8509-9af4f3dce7c4","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:30.621Z","lastModified":"2026-12-24T22:34:30.621Z","location":"http://127.0.0.1:43367/scim/v2/Users/bdd62333-3125-47d4-8509-9af4f3dce7c4"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"d2fbed9f-253f-4740-bb16-d9a47c037370"}}}'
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
      - rfc.enterprise.manager-changes
    url: http://127.0.0.1:43367/scim/v2/Users/bdd62333-3125-47d4-8509-9af4f3dce7c4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bdd62333-3125-47d4-8509-9af4f3dce7c4","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:30.621Z","lastModified":"2026-12-24T22:34:30.621Z","location":"http://127.0.0.1:43367/scim/v2/Users/bdd62333-3125-47d4-8509-9af4f3dce7c4"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"d2fbed9f-253f-4740-bb16-d9a47c037370"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4rki3q","emails":[{"primary":true,"type":"work","value":"sp5mcwx4rki3q-ada.mail@example.com"}],"externalId":"sp5mcwx4rki3q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"1627a269-1782-4096-80eb-57633729f355"}},"userName":"sp5mcwx4rki3q-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.manager-changes
    url: http://127.0.0.1:43367/scim/v2/Users/bdd62333-3125-47d4-8509-9af4f3dce7c4
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bdd62333-3125-47d4-8509-9af4f3dce7c4","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:30.621Z","lastModified":"2026-12-24T22:34:30.741Z","location":"http://127.0.0.1:43367/scim/v2/Users/bdd62333-3125-47d4-8509-9af4f3dce7c4"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"1627a269-1782-4096-80eb-57633729f355"}}}'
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
      - rfc.enterprise.manager-changes
    url: http://127.0.0.1:43367/scim/v2/Users/bdd62333-3125-47d4-8509-9af4f3dce7c4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bdd62333-3125-47d4-8509-9af4f3dce7c4","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:30.621Z","lastModified":"2026-12-24T22:34:30.741Z","location":"http://127.0.0.1:43367/scim/v2/Users/bdd62333-3125-47d4-8509-9af4f3dce7c4"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"1627a269-1782-4096-80eb-57633729f355"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Boss Quill sp5mcwxdn5k7y","emails":[{"primary":true,"type":"work","value":"sp5mcwxdn5k7y-boss.mail@example.com"}],"externalId":"sp5mcwxdn5k7y-boss-ext","name":{"familyName":"Quill","givenName":"Boss"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdn5k7y-boss@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.manager-name-ignored
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4814d6e2-b77c-403f-862f-204f952d6e95","externalId":"sp5mcwxdn5k7y-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:06.369Z","lastModified":"2026-12-24T22:35:06.369Z","location":"http://127.0.0.1:43367/scim/v2/Users/4814d6e2-b77c-403f-862f-204f952d6e95"},"userName":"sp5mcwxdn5k7y-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxdn5k7y","active":true,"emails":[{"value":"sp5mcwxdn5k7y-boss.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxdn5k7y","emails":[{"primary":true,"type":"work","value":"sp5mcwxdn5k7y-ada.mail@example.com"}],"externalId":"sp5mcwxdn5k7y-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"displayName":"someone
      else","value":"4814d6e2-b77c-403f-862f-204f952d6e95"}},"userName":"sp5mcwxdn5k7y-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.manager-name-ignored
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d0fc1ea2-22ed-40c9-aad1-3934e3c726c5","externalId":"sp5mcwxdn5k7y-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:06.448Z","lastModified":"2026-12-24T22:35:06.448Z","location":"http://127.0.0.1:43367/scim/v2/Users/d0fc1ea2-22ed-40c9-aad1-3934e3c726c5"},"userName":"sp5mcwxdn5k7y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdn5k7y","active":true,"emails":[{"value":"sp5mcwxdn5k7y-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"4814d6e2-b77c-403f-862f-204f952d6e95","displayName":"someone
      else"}}}'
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
      - rfc.enterprise.manager-name-ignored
    url: http://127.0.0.1:43367/scim/v2/Users/d0fc1ea2-22ed-40c9-aad1-3934e3c726c5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d0fc1ea2-22ed-40c9-aad1-3934e3c726c5","externalId":"sp5mcwxdn5k7y-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:06.448Z","lastModified":"2026-12-24T22:35:06.448Z","location":"http://127.0.0.1:43367/scim/v2/Users/d0fc1ea2-22ed-40c9-aad1-3934e3c726c5"},"userName":"sp5mcwxdn5k7y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdn5k7y","active":true,"emails":[{"value":"sp5mcwxdn5k7y-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"4814d6e2-b77c-403f-862f-204f952d6e95","displayName":"someone
      else"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Boss Quill sp5mcwxy09kyl","emails":[{"primary":true,"type":"work","value":"sp5mcwxy09kyl-boss.mail@example.com"}],"externalId":"sp5mcwxy09kyl-boss-ext","name":{"familyName":"Quill","givenName":"Boss"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy09kyl-boss@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.manager-reference
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b9cde3e5-0779-4094-840f-52e3febea94b","externalId":"sp5mcwxy09kyl-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.260Z","lastModified":"2026-12-24T22:35:16.260Z","location":"http://127.0.0.1:43367/scim/v2/Users/b9cde3e5-0779-4094-840f-52e3febea94b"},"userName":"sp5mcwxy09kyl-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxy09kyl","active":true,"emails":[{"value":"sp5mcwxy09kyl-boss.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy09kyl","emails":[{"primary":true,"type":"work","value":"sp5mcwxy09kyl-ada.mail@example.com"}],"externalId":"sp5mcwxy09kyl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"$ref":"http://127.0.0.1:43367/scim/v2/Users/b9cde3e5-0779-4094-840f-52e3febea94b","value":"b9cde3e5-0779-4094-840f-52e3febea94b"}},"userName":"sp5mcwxy09kyl-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.manager-reference
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5f4bdbb5-637a-41a7-bd80-99c094314445","externalId":"sp5mcwxy09kyl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.278Z","lastModified":"2026-12-24T22:35:16.278Z","location":"http://127.0.0.1:43367/scim/v2/Users/5f4bdbb5-637a-41a7-bd80-99c094314445"},"userName":"sp5mcwxy09kyl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy09kyl","active":true,"emails":[{"value":"sp5mcwxy09kyl-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"b9cde3e5-0779-4094-840f-52e3febea94b","$ref":"http://127.0.0.1:43367/scim/v2/Users/b9cde3e5-0779-4094-840f-52e3febea94b"}}}'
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
      - rfc.enterprise.manager-reference
    url: http://127.0.0.1:43367/scim/v2/Users/5f4bdbb5-637a-41a7-bd80-99c094314445
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5f4bdbb5-637a-41a7-bd80-99c094314445","externalId":"sp5mcwxy09kyl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.278Z","lastModified":"2026-12-24T22:35:16.278Z","location":"http://127.0.0.1:43367/scim/v2/Users/5f4bdbb5-637a-41a7-bd80-99c094314445"},"userName":"sp5mcwxy09kyl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy09kyl","active":true,"emails":[{"value":"sp5mcwxy09kyl-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"b9cde3e5-0779-4094-840f-52e3febea94b","$ref":"http://127.0.0.1:43367/scim/v2/Users/b9cde3e5-0779-4094-840f-52e3febea94b"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx15vhpo","emails":[{"primary":true,"type":"work","value":"sp5mcwx15vhpo-ada.mail@example.com"}],"externalId":"sp5mcwx15vhpo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"quill
      mills"},"userName":"sp5mcwx15vhpo-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.organization
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"1244a4ce-9b3b-4b47-80de-a583fe37729e","externalId":"sp5mcwx15vhpo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.706Z","lastModified":"2026-12-24T22:34:45.706Z","location":"http://127.0.0.1:43367/scim/v2/Users/1244a4ce-9b3b-4b47-80de-a583fe37729e"},"userName":"sp5mcwx15vhpo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx15vhpo","active":true,"emails":[{"value":"sp5mcwx15vhpo-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"quill
      mills"}}'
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
      - rfc.enterprise.organization
    url: http://127.0.0.1:43367/scim/v2/Users/1244a4ce-9b3b-4b47-80de-a583fe37729e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"1244a4ce-9b3b-4b47-80de-a583fe37729e","externalId":"sp5mcwx15vhpo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:45.706Z","lastModified":"2026-12-24T22:34:45.706Z","location":"http://127.0.0.1:43367/scim/v2/Users/1244a4ce-9b3b-4b47-80de-a583fe37729e"},"userName":"sp5mcwx15vhpo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx15vhpo","active":true,"emails":[{"value":"sp5mcwx15vhpo-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"quill
      mills"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxalsr8h","emails":[{"primary":true,"type":"work","value":"sp5mcwxalsr8h-ada.mail@example.com"}],"externalId":"sp5mcwxalsr8h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"},"userName":"sp5mcwxalsr8h-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.replaced
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"580d6d84-511b-43a7-afcd-5adf828d3c21","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.132Z","lastModified":"2026-12-24T22:34:37.132Z","location":"http://127.0.0.1:43367/scim/v2/Users/580d6d84-511b-43a7-afcd-5adf828d3c21"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxalsr8h","active":true,"emails":[{"value":"sp5mcwxalsr8h-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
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
      - rfc.enterprise.replaced
    url: http://127.0.0.1:43367/scim/v2/Users/580d6d84-511b-43a7-afcd-5adf828d3c21
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"580d6d84-511b-43a7-afcd-5adf828d3c21","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.132Z","lastModified":"2026-12-24T22:34:37.132Z","location":"http://127.0.0.1:43367/scim/v2/Users/580d6d84-511b-43a7-afcd-5adf828d3c21"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxalsr8h","active":true,"emails":[{"value":"sp5mcwxalsr8h-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxalsr8h","emails":[{"primary":true,"type":"work","value":"sp5mcwxalsr8h-ada.mail@example.com"}],"externalId":"sp5mcwxalsr8h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"sales"},"userName":"sp5mcwxalsr8h-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.replaced
    url: http://127.0.0.1:43367/scim/v2/Users/580d6d84-511b-43a7-afcd-5adf828d3c21
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"580d6d84-511b-43a7-afcd-5adf828d3c21","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.132Z","lastModified":"2026-12-24T22:34:37.157Z","location":"http://127.0.0.1:43367/scim/v2/Users/580d6d84-511b-43a7-afcd-5adf828d3c21"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxalsr8h","active":true,"emails":[{"value":"sp5mcwxalsr8h-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"sales"}}'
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
      - rfc.enterprise.replaced
    url: http://127.0.0.1:43367/scim/v2/Users/580d6d84-511b-43a7-afcd-5adf828d3c21
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"580d6d84-511b-43a7-afcd-5adf828d3c21","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:37.132Z","lastModified":"2026-12-24T22:34:37.157Z","location":"http://127.0.0.1:43367/scim/v2/Users/580d6d84-511b-43a7-afcd-5adf828d3c21"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxalsr8h","active":true,"emails":[{"value":"sp5mcwxalsr8h-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"sales"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxihmmmd","emails":[{"primary":true,"type":"work","value":"sp5mcwxihmmmd-ben.mail@example.com"}],"externalId":"sp5mcwxihmmmd-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"},"userName":"sp5mcwxihmmmd-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.schemas-in-any-order
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"be97378e-c337-4c90-a065-198447180b83","externalId":"sp5mcwxihmmmd-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.230Z","lastModified":"2026-12-24T22:35:16.230Z","location":"http://127.0.0.1:43367/scim/v2/Users/be97378e-c337-4c90-a065-198447180b83"},"userName":"sp5mcwxihmmmd-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxihmmmd","active":true,"emails":[{"value":"sp5mcwxihmmmd-ben.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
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
      - rfc.enterprise.schemas-in-any-order
    url: http://127.0.0.1:43367/scim/v2/Users/be97378e-c337-4c90-a065-198447180b83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"be97378e-c337-4c90-a065-198447180b83","externalId":"sp5mcwxihmmmd-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.230Z","lastModified":"2026-12-24T22:35:16.230Z","location":"http://127.0.0.1:43367/scim/v2/Users/be97378e-c337-4c90-a065-198447180b83"},"userName":"sp5mcwxihmmmd-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxihmmmd","active":true,"emails":[{"value":"sp5mcwxihmmmd-ben.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxihmmmd","emails":[{"primary":true,"type":"work","value":"sp5mcwxihmmmd-ada.mail@example.com"}],"externalId":"sp5mcwxihmmmd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:extension:enterprise:2.0:User","urn:ietf:params:scim:schemas:core:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"},"userName":"sp5mcwxihmmmd-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.enterprise.schemas-in-any-order
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"47f063e6-b646-427d-adc4-362e0a907737","externalId":"sp5mcwxihmmmd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.238Z","lastModified":"2026-12-24T22:35:16.238Z","location":"http://127.0.0.1:43367/scim/v2/Users/47f063e6-b646-427d-adc4-362e0a907737"},"userName":"sp5mcwxihmmmd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxihmmmd","active":true,"emails":[{"value":"sp5mcwxihmmmd-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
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
      - rfc.enterprise.schemas-in-any-order
    url: http://127.0.0.1:43367/scim/v2/Users/47f063e6-b646-427d-adc4-362e0a907737
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"47f063e6-b646-427d-adc4-362e0a907737","externalId":"sp5mcwxihmmmd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.238Z","lastModified":"2026-12-24T22:35:16.238Z","location":"http://127.0.0.1:43367/scim/v2/Users/47f063e6-b646-427d-adc4-362e0a907737"},"userName":"sp5mcwxihmmmd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxihmmmd","active":true,"emails":[{"value":"sp5mcwxihmmmd-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Boss Quill sp5mcwxy22y5g","emails":[{"primary":true,"type":"work","value":"sp5mcwxy22y5g-boss.mail@example.com"}],"externalId":"sp5mcwxy22y5g-boss-ext","name":{"familyName":"Quill","givenName":"Boss"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy22y5g-boss@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.enterprise-schema
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d0532dca-7810-4427-9866-f2ddb06732bc","externalId":"sp5mcwxy22y5g-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.637Z","lastModified":"2026-12-24T22:34:54.637Z","location":"http://127.0.0.1:43367/scim/v2/Users/d0532dca-7810-4427-9866-f2ddb06732bc"},"userName":"sp5mcwxy22y5g-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxy22y5g","active":true,"emails":[{"value":"sp5mcwxy22y5g-boss.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy22y5g","emails":[{"primary":true,"type":"work","value":"sp5mcwxy22y5g-ada.mail@example.com"}],"externalId":"sp5mcwxy22y5g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"4711","manager":{"value":"d0532dca-7810-4427-9866-f2ddb06732bc"}},"userName":"sp5mcwxy22y5g-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.enterprise-schema
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"874c95b1-5180-414f-9311-22c2634776a3","externalId":"sp5mcwxy22y5g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:54.670Z","lastModified":"2026-12-24T22:34:54.670Z","location":"http://127.0.0.1:43367/scim/v2/Users/874c95b1-5180-414f-9311-22c2634776a3"},"userName":"sp5mcwxy22y5g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy22y5g","active":true,"emails":[{"value":"sp5mcwxy22y5g-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"4711","manager":{"value":"d0532dca-7810-4427-9866-f2ddb06732bc"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
