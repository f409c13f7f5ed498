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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80563620-f4c0-44bf-a398-aa6c2c49716a","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.336Z","lastModified":"2026-12-24T20:43:32.336Z","location":"http://127.0.0.1:37625/scim/v2/Users/80563620-f4c0-44bf-a398-aa6c2c49716a"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/80563620-f4c0-44bf-a398-aa6c2c49716a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80563620-f4c0-44bf-a398-aa6c2c49716a","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.336Z","lastModified":"2026-12-24T20:43:32.336Z","location":"http://127.0.0.1:37625/scim/v2/Users/80563620-f4c0-44bf-a398-aa6c2c49716a"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/80563620-f4c0-44bf-a398-aa6c2c49716a
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"80563620-f4c0-44bf-a398-aa6c2c49716a","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.336Z","lastModified":"2026-12-24T20:43:32.344Z","location":"http://127.0.0.1:37625/scim/v2/Users/80563620-f4c0-44bf-a398-aa6c2c49716a"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/80563620-f4c0-44bf-a398-aa6c2c49716a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"80563620-f4c0-44bf-a398-aa6c2c49716a","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.336Z","lastModified":"2026-12-24T20:43:32.344Z","location":"http://127.0.0.1:37625/scim/v2/Users/80563620-f4c0-44bf-a398-aa6c2c49716a"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"e7bf9a4f-1bb1-4356-88f8-798ac50e3704","externalId":"sp5mcwx51l6x7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.499Z","lastModified":"2026-12-24T20:43:33.499Z","location":"http://127.0.0.1:37625/scim/v2/Users/e7bf9a4f-1bb1-4356-88f8-798ac50e3704"},"userName":"sp5mcwx51l6x7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/e7bf9a4f-1bb1-4356-88f8-798ac50e3704
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"e7bf9a4f-1bb1-4356-88f8-798ac50e3704","externalId":"sp5mcwx51l6x7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.499Z","lastModified":"2026-12-24T20:43:33.499Z","location":"http://127.0.0.1:37625/scim/v2/Users/e7bf9a4f-1bb1-4356-88f8-798ac50e3704"},"userName":"sp5mcwx51l6x7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a02cb0fe-2e2c-4781-aea3-03d5704d60ae","externalId":"sp5mcwxpqqm5t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.526Z","lastModified":"2026-12-24T20:43:33.526Z","location":"http://127.0.0.1:37625/scim/v2/Users/a02cb0fe-2e2c-4781-aea3-03d5704d60ae"},"userName":"sp5mcwxpqqm5t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/a02cb0fe-2e2c-4781-aea3-03d5704d60ae
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a02cb0fe-2e2c-4781-aea3-03d5704d60ae","externalId":"sp5mcwxpqqm5t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.526Z","lastModified":"2026-12-24T20:43:33.526Z","location":"http://127.0.0.1:37625/scim/v2/Users/a02cb0fe-2e2c-4781-aea3-03d5704d60ae"},"userName":"sp5mcwxpqqm5t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"1fa42641-e6db-4261-8ccb-b84bc2b04c53","externalId":"sp5mcwxj3xvby-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.547Z","lastModified":"2026-12-24T20:43:33.547Z","location":"http://127.0.0.1:37625/scim/v2/Users/1fa42641-e6db-4261-8ccb-b84bc2b04c53"},"userName":"sp5mcwxj3xvby-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/1fa42641-e6db-4261-8ccb-b84bc2b04c53
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"1fa42641-e6db-4261-8ccb-b84bc2b04c53","externalId":"sp5mcwxj3xvby-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.547Z","lastModified":"2026-12-24T20:43:33.547Z","location":"http://127.0.0.1:37625/scim/v2/Users/1fa42641-e6db-4261-8ccb-b84bc2b04c53"},"userName":"sp5mcwxj3xvby-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b1988ab4-2ad3-4de1-aa1c-cb4af8fe540a","externalId":"sp5mcwxhwg37o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.517Z","lastModified":"2026-12-24T20:43:33.517Z","location":"http://127.0.0.1:37625/scim/v2/Users/b1988ab4-2ad3-4de1-aa1c-cb4af8fe540a"},"userName":"sp5mcwxhwg37o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/b1988ab4-2ad3-4de1-aa1c-cb4af8fe540a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b1988ab4-2ad3-4de1-aa1c-cb4af8fe540a","externalId":"sp5mcwxhwg37o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.517Z","lastModified":"2026-12-24T20:43:33.517Z","location":"http://127.0.0.1:37625/scim/v2/Users/b1988ab4-2ad3-4de1-aa1c-cb4af8fe540a"},"userName":"sp5mcwxhwg37o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"87a26b9c-8217-49ac-bd21-8ce4c337e3c6","externalId":"sp5mcwxxlnklp-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.376Z","lastModified":"2026-12-24T20:43:32.376Z","location":"http://127.0.0.1:37625/scim/v2/Users/87a26b9c-8217-49ac-bd21-8ce4c337e3c6"},"userName":"sp5mcwxxlnklp-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxxlnklp","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlnklp-ada.mail@example.com"}],"externalId":"sp5mcwxxlnklp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"87a26b9c-8217-49ac-bd21-8ce4c337e3c6"}},"userName":"sp5mcwxxlnklp-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"25d9ba39-1ead-4197-8f04-b898da7a7f07","externalId":"sp5mcwxxlnklp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.380Z","lastModified":"2026-12-24T20:43:32.380Z","location":"http://127.0.0.1:37625/scim/v2/Users/25d9ba39-1ead-4197-8f04-b898da7a7f07"},"userName":"sp5mcwxxlnklp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxlnklp","active":true,"emails":[{"value":"sp5mcwxxlnklp-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"87a26b9c-8217-49ac-bd21-8ce4c337e3c6"}}}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/25d9ba39-1ead-4197-8f04-b898da7a7f07
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"25d9ba39-1ead-4197-8f04-b898da7a7f07","externalId":"sp5mcwxxlnklp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.380Z","lastModified":"2026-12-24T20:43:32.380Z","location":"http://127.0.0.1:37625/scim/v2/Users/25d9ba39-1ead-4197-8f04-b898da7a7f07"},"userName":"sp5mcwxxlnklp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxlnklp","active":true,"emails":[{"value":"sp5mcwxxlnklp-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"87a26b9c-8217-49ac-bd21-8ce4c337e3c6"}}}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7adb6e23-3f9a-46ae-98d7-ab9a604f5871","externalId":"sp5mcwx4rki3q-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.651Z","lastModified":"2026-12-24T20:43:31.651Z","location":"http://127.0.0.1:37625/scim/v2/Users/7adb6e23-3f9a-46ae-98d7-ab9a604f5871"},"userName":"sp5mcwx4rki3q-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4ea4d94a-a8a8-45bb-9bd2-108574834dbe","externalId":"sp5mcwx4rki3q-chief-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.654Z","lastModified":"2026-12-24T20:43:31.654Z","location":"http://127.0.0.1:37625/scim/v2/Users/4ea4d94a-a8a8-45bb-9bd2-108574834dbe"},"userName":"sp5mcwx4rki3q-chief@example.com","name":{"familyName":"Quill","givenName":"Chief"},"displayName":"Chief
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4rki3q","emails":[{"primary":true,"type":"work","value":"sp5mcwx4rki3q-ada.mail@example.com"}],"externalId":"sp5mcwx4rki3q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"7adb6e23-3f9a-46ae-98d7-ab9a604f5871"}},"userName":"sp5mcwx4rki3q-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"1966263f-ece1-4557-b162-02dc9207506c","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.660Z","lastModified":"2026-12-24T20:43:31.660Z","location":"http://127.0.0.1:37625/scim/v2/Users/1966263f-ece1-4557-b162-02dc9207506c"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"7adb6e23-3f9a-46ae-98d7-ab9a604f5871"}}}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/1966263f-ece1-4557-b162-02dc9207506c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"1966263f-ece1-4557-b162-02dc9207506c","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.660Z","lastModified":"2026-12-24T20:43:31.660Z","location":"http://127.0.0.1:37625/scim/v2/Users/1966263f-ece1-4557-b162-02dc9207506c"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"7adb6e23-3f9a-46ae-98d7-ab9a604f5871"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4rki3q","emails":[{"primary":true,"type":"work","value":"sp5mcwx4rki3q-ada.mail@example.com"}],"externalId":"sp5mcwx4rki3q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"4ea4d94a-a8a8-45bb-9bd2-108574834dbe"}},"userName":"sp5mcwx4rki3q-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/1966263f-ece1-4557-b162-02dc9207506c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"1966263f-ece1-4557-b162-02dc9207506c","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.660Z","lastModified":"2026-12-24T20:43:31.666Z","location":"http://127.0.0.1:37625/scim/v2/Users/1966263f-ece1-4557-b162-02dc9207506c"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"4ea4d94a-a8a8-45bb-9bd2-108574834dbe"}}}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/1966263f-ece1-4557-b162-02dc9207506c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"1966263f-ece1-4557-b162-02dc9207506c","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.660Z","lastModified":"2026-12-24T20:43:31.666Z","location":"http://127.0.0.1:37625/scim/v2/Users/1966263f-ece1-4557-b162-02dc9207506c"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"4ea4d94a-a8a8-45bb-9bd2-108574834dbe"}}}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7804bdad-d2c8-4e7b-bba1-b48cc03fbf96","externalId":"sp5mcwxdn5k7y-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.295Z","lastModified":"2026-12-24T20:43:37.295Z","location":"http://127.0.0.1:37625/scim/v2/Users/7804bdad-d2c8-4e7b-bba1-b48cc03fbf96"},"userName":"sp5mcwxdn5k7y-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
      else","value":"7804bdad-d2c8-4e7b-bba1-b48cc03fbf96"}},"userName":"sp5mcwxdn5k7y-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"4bfd7b22-0a0f-4011-bdc9-a4cb4cc0ef34","externalId":"sp5mcwxdn5k7y-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.307Z","lastModified":"2026-12-24T20:43:37.307Z","location":"http://127.0.0.1:37625/scim/v2/Users/4bfd7b22-0a0f-4011-bdc9-a4cb4cc0ef34"},"userName":"sp5mcwxdn5k7y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdn5k7y","active":true,"emails":[{"value":"sp5mcwxdn5k7y-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"7804bdad-d2c8-4e7b-bba1-b48cc03fbf96","displayName":"someone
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
    url: http://127.0.0.1:37625/scim/v2/Users/4bfd7b22-0a0f-4011-bdc9-a4cb4cc0ef34
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"4bfd7b22-0a0f-4011-bdc9-a4cb4cc0ef34","externalId":"sp5mcwxdn5k7y-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.307Z","lastModified":"2026-12-24T20:43:37.307Z","location":"http://127.0.0.1:37625/scim/v2/Users/4bfd7b22-0a0f-4011-bdc9-a4cb4cc0ef34"},"userName":"sp5mcwxdn5k7y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdn5k7y","active":true,"emails":[{"value":"sp5mcwxdn5k7y-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"7804bdad-d2c8-4e7b-bba1-b48cc03fbf96","displayName":"someone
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5856ad0-9b46-49e4-9242-e38ea2d1a060","externalId":"sp5mcwxy09kyl-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.297Z","lastModified":"2026-12-24T20:43:40.297Z","location":"http://127.0.0.1:37625/scim/v2/Users/a5856ad0-9b46-49e4-9242-e38ea2d1a060"},"userName":"sp5mcwxy09kyl-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy09kyl","emails":[{"primary":true,"type":"work","value":"sp5mcwxy09kyl-ada.mail@example.com"}],"externalId":"sp5mcwxy09kyl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"$ref":"http://127.0.0.1:37625/scim/v2/Users/a5856ad0-9b46-49e4-9242-e38ea2d1a060","value":"a5856ad0-9b46-49e4-9242-e38ea2d1a060"}},"userName":"sp5mcwxy09kyl-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b89a2814-495e-4d2f-ae3a-44586b4bf89c","externalId":"sp5mcwxy09kyl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.304Z","lastModified":"2026-12-24T20:43:40.304Z","location":"http://127.0.0.1:37625/scim/v2/Users/b89a2814-495e-4d2f-ae3a-44586b4bf89c"},"userName":"sp5mcwxy09kyl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy09kyl","active":true,"emails":[{"value":"sp5mcwxy09kyl-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"a5856ad0-9b46-49e4-9242-e38ea2d1a060","$ref":"http://127.0.0.1:37625/scim/v2/Users/a5856ad0-9b46-49e4-9242-e38ea2d1a060"}}}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/b89a2814-495e-4d2f-ae3a-44586b4bf89c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b89a2814-495e-4d2f-ae3a-44586b4bf89c","externalId":"sp5mcwxy09kyl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.304Z","lastModified":"2026-12-24T20:43:40.304Z","location":"http://127.0.0.1:37625/scim/v2/Users/b89a2814-495e-4d2f-ae3a-44586b4bf89c"},"userName":"sp5mcwxy09kyl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy09kyl","active":true,"emails":[{"value":"sp5mcwxy09kyl-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"a5856ad0-9b46-49e4-9242-e38ea2d1a060","$ref":"http://127.0.0.1:37625/scim/v2/Users/a5856ad0-9b46-49e4-9242-e38ea2d1a060"}}}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"1cad7d06-32d1-46fd-a5a6-b6ce27fb0a0c","externalId":"sp5mcwx15vhpo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.539Z","lastModified":"2026-12-24T20:43:33.539Z","location":"http://127.0.0.1:37625/scim/v2/Users/1cad7d06-32d1-46fd-a5a6-b6ce27fb0a0c"},"userName":"sp5mcwx15vhpo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/1cad7d06-32d1-46fd-a5a6-b6ce27fb0a0c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"1cad7d06-32d1-46fd-a5a6-b6ce27fb0a0c","externalId":"sp5mcwx15vhpo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.539Z","lastModified":"2026-12-24T20:43:33.539Z","location":"http://127.0.0.1:37625/scim/v2/Users/1cad7d06-32d1-46fd-a5a6-b6ce27fb0a0c"},"userName":"sp5mcwx15vhpo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6e4d4eee-fd58-4dd2-bfe3-a100cdf770ed","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.353Z","lastModified":"2026-12-24T20:43:32.353Z","location":"http://127.0.0.1:37625/scim/v2/Users/6e4d4eee-fd58-4dd2-bfe3-a100cdf770ed"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/6e4d4eee-fd58-4dd2-bfe3-a100cdf770ed
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6e4d4eee-fd58-4dd2-bfe3-a100cdf770ed","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.353Z","lastModified":"2026-12-24T20:43:32.353Z","location":"http://127.0.0.1:37625/scim/v2/Users/6e4d4eee-fd58-4dd2-bfe3-a100cdf770ed"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/6e4d4eee-fd58-4dd2-bfe3-a100cdf770ed
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6e4d4eee-fd58-4dd2-bfe3-a100cdf770ed","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.353Z","lastModified":"2026-12-24T20:43:32.363Z","location":"http://127.0.0.1:37625/scim/v2/Users/6e4d4eee-fd58-4dd2-bfe3-a100cdf770ed"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/6e4d4eee-fd58-4dd2-bfe3-a100cdf770ed
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6e4d4eee-fd58-4dd2-bfe3-a100cdf770ed","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.353Z","lastModified":"2026-12-24T20:43:32.363Z","location":"http://127.0.0.1:37625/scim/v2/Users/6e4d4eee-fd58-4dd2-bfe3-a100cdf770ed"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"4c9fb368-baf2-42bb-9703-fca361bd1acf","externalId":"sp5mcwxihmmmd-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.276Z","lastModified":"2026-12-24T20:43:40.276Z","location":"http://127.0.0.1:37625/scim/v2/Users/4c9fb368-baf2-42bb-9703-fca361bd1acf"},"userName":"sp5mcwxihmmmd-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users/4c9fb368-baf2-42bb-9703-fca361bd1acf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"4c9fb368-baf2-42bb-9703-fca361bd1acf","externalId":"sp5mcwxihmmmd-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.276Z","lastModified":"2026-12-24T20:43:40.276Z","location":"http://127.0.0.1:37625/scim/v2/Users/4c9fb368-baf2-42bb-9703-fca361bd1acf"},"userName":"sp5mcwxihmmmd-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"c9788ca4-343d-43bd-9714-2dc10e4c4d5e","externalId":"sp5mcwxihmmmd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.286Z","lastModified":"2026-12-24T20:43:40.286Z","location":"http://127.0.0.1:37625/scim/v2/Users/c9788ca4-343d-43bd-9714-2dc10e4c4d5e"},"userName":"sp5mcwxihmmmd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/c9788ca4-343d-43bd-9714-2dc10e4c4d5e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"c9788ca4-343d-43bd-9714-2dc10e4c4d5e","externalId":"sp5mcwxihmmmd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.286Z","lastModified":"2026-12-24T20:43:40.286Z","location":"http://127.0.0.1:37625/scim/v2/Users/c9788ca4-343d-43bd-9714-2dc10e4c4d5e"},"userName":"sp5mcwxihmmmd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ab114d6-592f-4344-8bd7-ef4974d22401","externalId":"sp5mcwxy22y5g-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.754Z","lastModified":"2026-12-24T20:43:34.754Z","location":"http://127.0.0.1:37625/scim/v2/Users/6ab114d6-592f-4344-8bd7-ef4974d22401"},"userName":"sp5mcwxy22y5g-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy22y5g","emails":[{"primary":true,"type":"work","value":"sp5mcwxy22y5g-ada.mail@example.com"}],"externalId":"sp5mcwxy22y5g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"4711","manager":{"value":"6ab114d6-592f-4344-8bd7-ef4974d22401"}},"userName":"sp5mcwxy22y5g-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"74684adf-8724-4d90-a4e4-2167a17bb4f7","externalId":"sp5mcwxy22y5g-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.762Z","lastModified":"2026-12-24T20:43:34.762Z","location":"http://127.0.0.1:37625/scim/v2/Users/74684adf-8724-4d90-a4e4-2167a17bb4f7"},"userName":"sp5mcwxy22y5g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy22y5g","active":true,"emails":[{"value":"sp5mcwxy22y5g-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"4711","manager":{"value":"6ab114d6-592f-4344-8bd7-ef4974d22401"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
