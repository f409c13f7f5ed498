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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ea1bde8-2e0d-45ba-a007-f44e1ac2fdda","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.945Z","lastModified":"2026-12-24T19:52:42.945Z","location":"http://127.0.0.1:38545/scim/v2/Users/6ea1bde8-2e0d-45ba-a007-f44e1ac2fdda"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/6ea1bde8-2e0d-45ba-a007-f44e1ac2fdda
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ea1bde8-2e0d-45ba-a007-f44e1ac2fdda","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.945Z","lastModified":"2026-12-24T19:52:42.945Z","location":"http://127.0.0.1:38545/scim/v2/Users/6ea1bde8-2e0d-45ba-a007-f44e1ac2fdda"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/6ea1bde8-2e0d-45ba-a007-f44e1ac2fdda
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6ea1bde8-2e0d-45ba-a007-f44e1ac2fdda","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.945Z","lastModified":"2026-12-24T19:52:42.956Z","location":"http://127.0.0.1:38545/scim/v2/Users/6ea1bde8-2e0d-45ba-a007-f44e1ac2fdda"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/6ea1bde8-2e0d-45ba-a007-f44e1ac2fdda
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6ea1bde8-2e0d-45ba-a007-f44e1ac2fdda","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.945Z","lastModified":"2026-12-24T19:52:42.956Z","location":"http://127.0.0.1:38545/scim/v2/Users/6ea1bde8-2e0d-45ba-a007-f44e1ac2fdda"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b642af30-60f7-4992-aaa2-01ba91aef66e","externalId":"sp5mcwx51l6x7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.912Z","lastModified":"2026-12-24T19:52:45.912Z","location":"http://127.0.0.1:38545/scim/v2/Users/b642af30-60f7-4992-aaa2-01ba91aef66e"},"userName":"sp5mcwx51l6x7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b642af30-60f7-4992-aaa2-01ba91aef66e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b642af30-60f7-4992-aaa2-01ba91aef66e","externalId":"sp5mcwx51l6x7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.912Z","lastModified":"2026-12-24T19:52:45.912Z","location":"http://127.0.0.1:38545/scim/v2/Users/b642af30-60f7-4992-aaa2-01ba91aef66e"},"userName":"sp5mcwx51l6x7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"7f2c1b54-c885-4fc8-86b1-f20cbeb032c4","externalId":"sp5mcwxpqqm5t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.963Z","lastModified":"2026-12-24T19:52:45.963Z","location":"http://127.0.0.1:38545/scim/v2/Users/7f2c1b54-c885-4fc8-86b1-f20cbeb032c4"},"userName":"sp5mcwxpqqm5t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/7f2c1b54-c885-4fc8-86b1-f20cbeb032c4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"7f2c1b54-c885-4fc8-86b1-f20cbeb032c4","externalId":"sp5mcwxpqqm5t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.963Z","lastModified":"2026-12-24T19:52:45.963Z","location":"http://127.0.0.1:38545/scim/v2/Users/7f2c1b54-c885-4fc8-86b1-f20cbeb032c4"},"userName":"sp5mcwxpqqm5t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"9d402380-dda6-48c9-9852-fdc29cbeb32c","externalId":"sp5mcwxj3xvby-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.997Z","lastModified":"2026-12-24T19:52:45.997Z","location":"http://127.0.0.1:38545/scim/v2/Users/9d402380-dda6-48c9-9852-fdc29cbeb32c"},"userName":"sp5mcwxj3xvby-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/9d402380-dda6-48c9-9852-fdc29cbeb32c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"9d402380-dda6-48c9-9852-fdc29cbeb32c","externalId":"sp5mcwxj3xvby-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.997Z","lastModified":"2026-12-24T19:52:45.997Z","location":"http://127.0.0.1:38545/scim/v2/Users/9d402380-dda6-48c9-9852-fdc29cbeb32c"},"userName":"sp5mcwxj3xvby-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"ad7d01fa-1c84-40e7-830f-3693e75d8696","externalId":"sp5mcwxhwg37o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.927Z","lastModified":"2026-12-24T19:52:45.927Z","location":"http://127.0.0.1:38545/scim/v2/Users/ad7d01fa-1c84-40e7-830f-3693e75d8696"},"userName":"sp5mcwxhwg37o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/ad7d01fa-1c84-40e7-830f-3693e75d8696
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"ad7d01fa-1c84-40e7-830f-3693e75d8696","externalId":"sp5mcwxhwg37o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.927Z","lastModified":"2026-12-24T19:52:45.927Z","location":"http://127.0.0.1:38545/scim/v2/Users/ad7d01fa-1c84-40e7-830f-3693e75d8696"},"userName":"sp5mcwxhwg37o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc52e0ed-0341-4ade-b198-67cc3a39709f","externalId":"sp5mcwxxlnklp-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.022Z","lastModified":"2026-12-24T19:52:43.022Z","location":"http://127.0.0.1:38545/scim/v2/Users/cc52e0ed-0341-4ade-b198-67cc3a39709f"},"userName":"sp5mcwxxlnklp-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxxlnklp","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlnklp-ada.mail@example.com"}],"externalId":"sp5mcwxxlnklp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"cc52e0ed-0341-4ade-b198-67cc3a39709f"}},"userName":"sp5mcwxxlnklp-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"f88c27d4-eb3d-4f8c-9bc5-03ed384ed21e","externalId":"sp5mcwxxlnklp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.038Z","lastModified":"2026-12-24T19:52:43.038Z","location":"http://127.0.0.1:38545/scim/v2/Users/f88c27d4-eb3d-4f8c-9bc5-03ed384ed21e"},"userName":"sp5mcwxxlnklp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxlnklp","active":true,"emails":[{"value":"sp5mcwxxlnklp-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"cc52e0ed-0341-4ade-b198-67cc3a39709f"}}}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/f88c27d4-eb3d-4f8c-9bc5-03ed384ed21e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"f88c27d4-eb3d-4f8c-9bc5-03ed384ed21e","externalId":"sp5mcwxxlnklp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.038Z","lastModified":"2026-12-24T19:52:43.038Z","location":"http://127.0.0.1:38545/scim/v2/Users/f88c27d4-eb3d-4f8c-9bc5-03ed384ed21e"},"userName":"sp5mcwxxlnklp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxlnklp","active":true,"emails":[{"value":"sp5mcwxxlnklp-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"cc52e0ed-0341-4ade-b198-67cc3a39709f"}}}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"857c17c4-5373-4e3d-90f2-d7dfdbd99080","externalId":"sp5mcwx4rki3q-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.470Z","lastModified":"2026-12-24T19:52:41.470Z","location":"http://127.0.0.1:38545/scim/v2/Users/857c17c4-5373-4e3d-90f2-d7dfdbd99080"},"userName":"sp5mcwx4rki3q-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7dfe3658-3243-44d4-82d6-2219582c5003","externalId":"sp5mcwx4rki3q-chief-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.480Z","lastModified":"2026-12-24T19:52:41.480Z","location":"http://127.0.0.1:38545/scim/v2/Users/7dfe3658-3243-44d4-82d6-2219582c5003"},"userName":"sp5mcwx4rki3q-chief@example.com","name":{"familyName":"Quill","givenName":"Chief"},"displayName":"Chief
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4rki3q","emails":[{"primary":true,"type":"work","value":"sp5mcwx4rki3q-ada.mail@example.com"}],"externalId":"sp5mcwx4rki3q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"857c17c4-5373-4e3d-90f2-d7dfdbd99080"}},"userName":"sp5mcwx4rki3q-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"81705be9-28da-4790-a00b-50e941c2db36","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.522Z","lastModified":"2026-12-24T19:52:41.522Z","location":"http://127.0.0.1:38545/scim/v2/Users/81705be9-28da-4790-a00b-50e941c2db36"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"857c17c4-5373-4e3d-90f2-d7dfdbd99080"}}}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/81705be9-28da-4790-a00b-50e941c2db36
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"81705be9-28da-4790-a00b-50e941c2db36","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.522Z","lastModified":"2026-12-24T19:52:41.522Z","location":"http://127.0.0.1:38545/scim/v2/Users/81705be9-28da-4790-a00b-50e941c2db36"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"857c17c4-5373-4e3d-90f2-d7dfdbd99080"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4rki3q","emails":[{"primary":true,"type":"work","value":"sp5mcwx4rki3q-ada.mail@example.com"}],"externalId":"sp5mcwx4rki3q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"7dfe3658-3243-44d4-82d6-2219582c5003"}},"userName":"sp5mcwx4rki3q-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/81705be9-28da-4790-a00b-50e941c2db36
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"81705be9-28da-4790-a00b-50e941c2db36","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.522Z","lastModified":"2026-12-24T19:52:41.545Z","location":"http://127.0.0.1:38545/scim/v2/Users/81705be9-28da-4790-a00b-50e941c2db36"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"7dfe3658-3243-44d4-82d6-2219582c5003"}}}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/81705be9-28da-4790-a00b-50e941c2db36
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"81705be9-28da-4790-a00b-50e941c2db36","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.522Z","lastModified":"2026-12-24T19:52:41.545Z","location":"http://127.0.0.1:38545/scim/v2/Users/81705be9-28da-4790-a00b-50e941c2db36"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"7dfe3658-3243-44d4-82d6-2219582c5003"}}}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"35a3186a-53da-4a18-861e-a93b96b65d40","externalId":"sp5mcwxdn5k7y-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.895Z","lastModified":"2026-12-24T19:52:54.895Z","location":"http://127.0.0.1:38545/scim/v2/Users/35a3186a-53da-4a18-861e-a93b96b65d40"},"userName":"sp5mcwxdn5k7y-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
      else","value":"35a3186a-53da-4a18-861e-a93b96b65d40"}},"userName":"sp5mcwxdn5k7y-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"dd0e5d12-e2b3-49f9-90ba-a4445563765c","externalId":"sp5mcwxdn5k7y-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.906Z","lastModified":"2026-12-24T19:52:54.906Z","location":"http://127.0.0.1:38545/scim/v2/Users/dd0e5d12-e2b3-49f9-90ba-a4445563765c"},"userName":"sp5mcwxdn5k7y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdn5k7y","active":true,"emails":[{"value":"sp5mcwxdn5k7y-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"35a3186a-53da-4a18-861e-a93b96b65d40","displayName":"someone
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
    url: http://127.0.0.1:38545/scim/v2/Users/dd0e5d12-e2b3-49f9-90ba-a4445563765c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"dd0e5d12-e2b3-49f9-90ba-a4445563765c","externalId":"sp5mcwxdn5k7y-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.906Z","lastModified":"2026-12-24T19:52:54.906Z","location":"http://127.0.0.1:38545/scim/v2/Users/dd0e5d12-e2b3-49f9-90ba-a4445563765c"},"userName":"sp5mcwxdn5k7y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdn5k7y","active":true,"emails":[{"value":"sp5mcwxdn5k7y-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"35a3186a-53da-4a18-861e-a93b96b65d40","displayName":"someone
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5e2f61a6-edcc-4874-b4ad-59abf0c2025d","externalId":"sp5mcwxy09kyl-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.010Z","lastModified":"2026-12-24T19:53:00.010Z","location":"http://127.0.0.1:38545/scim/v2/Users/5e2f61a6-edcc-4874-b4ad-59abf0c2025d"},"userName":"sp5mcwxy09kyl-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy09kyl","emails":[{"primary":true,"type":"work","value":"sp5mcwxy09kyl-ada.mail@example.com"}],"externalId":"sp5mcwxy09kyl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"$ref":"http://127.0.0.1:38545/scim/v2/Users/5e2f61a6-edcc-4874-b4ad-59abf0c2025d","value":"5e2f61a6-edcc-4874-b4ad-59abf0c2025d"}},"userName":"sp5mcwxy09kyl-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"00621cbe-4ae2-4c0d-add3-2fdad95e60bf","externalId":"sp5mcwxy09kyl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.020Z","lastModified":"2026-12-24T19:53:00.020Z","location":"http://127.0.0.1:38545/scim/v2/Users/00621cbe-4ae2-4c0d-add3-2fdad95e60bf"},"userName":"sp5mcwxy09kyl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy09kyl","active":true,"emails":[{"value":"sp5mcwxy09kyl-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"5e2f61a6-edcc-4874-b4ad-59abf0c2025d","$ref":"http://127.0.0.1:38545/scim/v2/Users/5e2f61a6-edcc-4874-b4ad-59abf0c2025d"}}}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/00621cbe-4ae2-4c0d-add3-2fdad95e60bf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"00621cbe-4ae2-4c0d-add3-2fdad95e60bf","externalId":"sp5mcwxy09kyl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.020Z","lastModified":"2026-12-24T19:53:00.020Z","location":"http://127.0.0.1:38545/scim/v2/Users/00621cbe-4ae2-4c0d-add3-2fdad95e60bf"},"userName":"sp5mcwxy09kyl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy09kyl","active":true,"emails":[{"value":"sp5mcwxy09kyl-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"5e2f61a6-edcc-4874-b4ad-59abf0c2025d","$ref":"http://127.0.0.1:38545/scim/v2/Users/5e2f61a6-edcc-4874-b4ad-59abf0c2025d"}}}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"ac762aef-5c14-458d-9546-7df80e526ebd","externalId":"sp5mcwx15vhpo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.981Z","lastModified":"2026-12-24T19:52:45.981Z","location":"http://127.0.0.1:38545/scim/v2/Users/ac762aef-5c14-458d-9546-7df80e526ebd"},"userName":"sp5mcwx15vhpo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/ac762aef-5c14-458d-9546-7df80e526ebd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"ac762aef-5c14-458d-9546-7df80e526ebd","externalId":"sp5mcwx15vhpo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.981Z","lastModified":"2026-12-24T19:52:45.981Z","location":"http://127.0.0.1:38545/scim/v2/Users/ac762aef-5c14-458d-9546-7df80e526ebd"},"userName":"sp5mcwx15vhpo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a277a2a7-95d3-4bf7-aae8-5a79bcb6cda0","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.980Z","lastModified":"2026-12-24T19:52:42.980Z","location":"http://127.0.0.1:38545/scim/v2/Users/a277a2a7-95d3-4bf7-aae8-5a79bcb6cda0"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/a277a2a7-95d3-4bf7-aae8-5a79bcb6cda0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a277a2a7-95d3-4bf7-aae8-5a79bcb6cda0","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.980Z","lastModified":"2026-12-24T19:52:42.980Z","location":"http://127.0.0.1:38545/scim/v2/Users/a277a2a7-95d3-4bf7-aae8-5a79bcb6cda0"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/a277a2a7-95d3-4bf7-aae8-5a79bcb6cda0
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a277a2a7-95d3-4bf7-aae8-5a79bcb6cda0","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.980Z","lastModified":"2026-12-24T19:52:42.999Z","location":"http://127.0.0.1:38545/scim/v2/Users/a277a2a7-95d3-4bf7-aae8-5a79bcb6cda0"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/a277a2a7-95d3-4bf7-aae8-5a79bcb6cda0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a277a2a7-95d3-4bf7-aae8-5a79bcb6cda0","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.980Z","lastModified":"2026-12-24T19:52:42.999Z","location":"http://127.0.0.1:38545/scim/v2/Users/a277a2a7-95d3-4bf7-aae8-5a79bcb6cda0"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"aa2e37aa-7495-4fbe-b2bd-d42e9b8b6f4d","externalId":"sp5mcwxihmmmd-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.965Z","lastModified":"2026-12-24T19:52:59.965Z","location":"http://127.0.0.1:38545/scim/v2/Users/aa2e37aa-7495-4fbe-b2bd-d42e9b8b6f4d"},"userName":"sp5mcwxihmmmd-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users/aa2e37aa-7495-4fbe-b2bd-d42e9b8b6f4d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"aa2e37aa-7495-4fbe-b2bd-d42e9b8b6f4d","externalId":"sp5mcwxihmmmd-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.965Z","lastModified":"2026-12-24T19:52:59.965Z","location":"http://127.0.0.1:38545/scim/v2/Users/aa2e37aa-7495-4fbe-b2bd-d42e9b8b6f4d"},"userName":"sp5mcwxihmmmd-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"c6eec424-3a2a-4267-9f3c-e3487d776460","externalId":"sp5mcwxihmmmd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.991Z","lastModified":"2026-12-24T19:52:59.991Z","location":"http://127.0.0.1:38545/scim/v2/Users/c6eec424-3a2a-4267-9f3c-e3487d776460"},"userName":"sp5mcwxihmmmd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/c6eec424-3a2a-4267-9f3c-e3487d776460
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"c6eec424-3a2a-4267-9f3c-e3487d776460","externalId":"sp5mcwxihmmmd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.991Z","lastModified":"2026-12-24T19:52:59.991Z","location":"http://127.0.0.1:38545/scim/v2/Users/c6eec424-3a2a-4267-9f3c-e3487d776460"},"userName":"sp5mcwxihmmmd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4cb4edaa-c849-40d6-9f1f-946d6acdad45","externalId":"sp5mcwxy22y5g-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.302Z","lastModified":"2026-12-24T19:52:49.302Z","location":"http://127.0.0.1:38545/scim/v2/Users/4cb4edaa-c849-40d6-9f1f-946d6acdad45"},"userName":"sp5mcwxy22y5g-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy22y5g","emails":[{"primary":true,"type":"work","value":"sp5mcwxy22y5g-ada.mail@example.com"}],"externalId":"sp5mcwxy22y5g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"4711","manager":{"value":"4cb4edaa-c849-40d6-9f1f-946d6acdad45"}},"userName":"sp5mcwxy22y5g-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"608e0ace-172b-4550-8303-43288aa03ea2","externalId":"sp5mcwxy22y5g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.313Z","lastModified":"2026-12-24T19:52:49.313Z","location":"http://127.0.0.1:38545/scim/v2/Users/608e0ace-172b-4550-8303-43288aa03ea2"},"userName":"sp5mcwxy22y5g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy22y5g","active":true,"emails":[{"value":"sp5mcwxy22y5g-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"4711","manager":{"value":"4cb4edaa-c849-40d6-9f1f-946d6acdad45"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
