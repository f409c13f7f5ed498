---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3vhxsv","emails":[{"primary":true,"type":"work","value":"sp5mcwx3vhxsv-ada@example.com"}],"externalId":"sp5mcwx3vhxsv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3vhxsv-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"360c1c85-3101-4c6d-af1a-f3064b79d0c3","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.024Z","lastModified":"2026-12-20T06:50:36.024Z","location":"http://127.0.0.1:37045/scim/v2/Users/360c1c85-3101-4c6d-af1a-f3064b79d0c3"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3vhxsv","active":true,"emails":[{"value":"sp5mcwx3vhxsv-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/360c1c85-3101-4c6d-af1a-f3064b79d0c3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"360c1c85-3101-4c6d-af1a-f3064b79d0c3","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.024Z","lastModified":"2026-12-20T06:50:36.024Z","location":"http://127.0.0.1:37045/scim/v2/Users/360c1c85-3101-4c6d-af1a-f3064b79d0c3"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3vhxsv","active":true,"emails":[{"value":"sp5mcwx3vhxsv-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3vhxsv","emails":[{"primary":true,"type":"work","value":"sp5mcwx3vhxsv-ada@example.com"}],"externalId":"sp5mcwx3vhxsv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"},"userName":"sp5mcwx3vhxsv-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/360c1c85-3101-4c6d-af1a-f3064b79d0c3
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"360c1c85-3101-4c6d-af1a-f3064b79d0c3","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.024Z","lastModified":"2026-12-20T06:50:36.062Z","location":"http://127.0.0.1:37045/scim/v2/Users/360c1c85-3101-4c6d-af1a-f3064b79d0c3"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3vhxsv","active":true,"emails":[{"value":"sp5mcwx3vhxsv-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/360c1c85-3101-4c6d-af1a-f3064b79d0c3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"360c1c85-3101-4c6d-af1a-f3064b79d0c3","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.024Z","lastModified":"2026-12-20T06:50:36.062Z","location":"http://127.0.0.1:37045/scim/v2/Users/360c1c85-3101-4c6d-af1a-f3064b79d0c3"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3vhxsv","active":true,"emails":[{"value":"sp5mcwx3vhxsv-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx51l6x7","emails":[{"primary":true,"type":"work","value":"sp5mcwx51l6x7-ada@example.com"}],"externalId":"sp5mcwx51l6x7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"},"userName":"sp5mcwx51l6x7-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"e34f394c-00d9-4a74-ade3-f0ec23495369","externalId":"sp5mcwx51l6x7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.195Z","lastModified":"2026-12-20T06:50:37.195Z","location":"http://127.0.0.1:37045/scim/v2/Users/e34f394c-00d9-4a74-ade3-f0ec23495369"},"userName":"sp5mcwx51l6x7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx51l6x7","active":true,"emails":[{"value":"sp5mcwx51l6x7-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/e34f394c-00d9-4a74-ade3-f0ec23495369
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"e34f394c-00d9-4a74-ade3-f0ec23495369","externalId":"sp5mcwx51l6x7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.195Z","lastModified":"2026-12-20T06:50:37.195Z","location":"http://127.0.0.1:37045/scim/v2/Users/e34f394c-00d9-4a74-ade3-f0ec23495369"},"userName":"sp5mcwx51l6x7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx51l6x7","active":true,"emails":[{"value":"sp5mcwx51l6x7-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpqqm5t","emails":[{"primary":true,"type":"work","value":"sp5mcwxpqqm5t-ada@example.com"}],"externalId":"sp5mcwxpqqm5t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"cc-0420"},"userName":"sp5mcwxpqqm5t-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"30c8b8a9-fac2-4edc-a11c-1592bc2696a6","externalId":"sp5mcwxpqqm5t-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.199Z","lastModified":"2026-12-20T06:50:37.199Z","location":"http://127.0.0.1:37045/scim/v2/Users/30c8b8a9-fac2-4edc-a11c-1592bc2696a6"},"userName":"sp5mcwxpqqm5t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpqqm5t","active":true,"emails":[{"value":"sp5mcwxpqqm5t-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"cc-0420"}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/30c8b8a9-fac2-4edc-a11c-1592bc2696a6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"30c8b8a9-fac2-4edc-a11c-1592bc2696a6","externalId":"sp5mcwxpqqm5t-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.199Z","lastModified":"2026-12-20T06:50:37.199Z","location":"http://127.0.0.1:37045/scim/v2/Users/30c8b8a9-fac2-4edc-a11c-1592bc2696a6"},"userName":"sp5mcwxpqqm5t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpqqm5t","active":true,"emails":[{"value":"sp5mcwxpqqm5t-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"costCenter":"cc-0420"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj3xvby","emails":[{"primary":true,"type":"work","value":"sp5mcwxj3xvby-ada@example.com"}],"externalId":"sp5mcwxj3xvby-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"north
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b8fd38a7-0ce9-45c5-b341-a92832ca34fd","externalId":"sp5mcwxj3xvby-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.207Z","lastModified":"2026-12-20T06:50:37.207Z","location":"http://127.0.0.1:37045/scim/v2/Users/b8fd38a7-0ce9-45c5-b341-a92832ca34fd"},"userName":"sp5mcwxj3xvby-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3xvby","active":true,"emails":[{"value":"sp5mcwxj3xvby-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"north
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
    url: http://127.0.0.1:37045/scim/v2/Users/b8fd38a7-0ce9-45c5-b341-a92832ca34fd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b8fd38a7-0ce9-45c5-b341-a92832ca34fd","externalId":"sp5mcwxj3xvby-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.207Z","lastModified":"2026-12-20T06:50:37.207Z","location":"http://127.0.0.1:37045/scim/v2/Users/b8fd38a7-0ce9-45c5-b341-a92832ca34fd"},"userName":"sp5mcwxj3xvby-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3xvby","active":true,"emails":[{"value":"sp5mcwxj3xvby-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"division":"north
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhwg37o","emails":[{"primary":true,"type":"work","value":"sp5mcwxhwg37o-ada@example.com"}],"externalId":"sp5mcwxhwg37o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxhwg37o-17"},"userName":"sp5mcwxhwg37o-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6a9111c8-3611-414c-82c2-35aecc6563c8","externalId":"sp5mcwxhwg37o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.197Z","lastModified":"2026-12-20T06:50:37.197Z","location":"http://127.0.0.1:37045/scim/v2/Users/6a9111c8-3611-414c-82c2-35aecc6563c8"},"userName":"sp5mcwxhwg37o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhwg37o","active":true,"emails":[{"value":"sp5mcwxhwg37o-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxhwg37o-17"}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/6a9111c8-3611-414c-82c2-35aecc6563c8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6a9111c8-3611-414c-82c2-35aecc6563c8","externalId":"sp5mcwxhwg37o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.197Z","lastModified":"2026-12-20T06:50:37.197Z","location":"http://127.0.0.1:37045/scim/v2/Users/6a9111c8-3611-414c-82c2-35aecc6563c8"},"userName":"sp5mcwxhwg37o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhwg37o","active":true,"emails":[{"value":"sp5mcwxhwg37o-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxhwg37o-17"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Boss Quill sp5mcwxxlnklp","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlnklp-boss@example.com"}],"externalId":"sp5mcwxxlnklp-boss-ext","name":{"familyName":"Quill","givenName":"Boss"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxlnklp-boss@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c0a2f2c3-7be6-431d-b4cf-ee17181e49ba","externalId":"sp5mcwxxlnklp-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.026Z","lastModified":"2026-12-20T06:50:36.026Z","location":"http://127.0.0.1:37045/scim/v2/Users/c0a2f2c3-7be6-431d-b4cf-ee17181e49ba"},"userName":"sp5mcwxxlnklp-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxxlnklp","active":true,"emails":[{"value":"sp5mcwxxlnklp-boss@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxxlnklp","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlnklp-ada@example.com"}],"externalId":"sp5mcwxxlnklp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"c0a2f2c3-7be6-431d-b4cf-ee17181e49ba"}},"userName":"sp5mcwxxlnklp-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b78191b7-24ad-4e92-8f05-2cf73450781d","externalId":"sp5mcwxxlnklp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.065Z","lastModified":"2026-12-20T06:50:36.065Z","location":"http://127.0.0.1:37045/scim/v2/Users/b78191b7-24ad-4e92-8f05-2cf73450781d"},"userName":"sp5mcwxxlnklp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxlnklp","active":true,"emails":[{"value":"sp5mcwxxlnklp-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"c0a2f2c3-7be6-431d-b4cf-ee17181e49ba"}}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/b78191b7-24ad-4e92-8f05-2cf73450781d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b78191b7-24ad-4e92-8f05-2cf73450781d","externalId":"sp5mcwxxlnklp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.065Z","lastModified":"2026-12-20T06:50:36.065Z","location":"http://127.0.0.1:37045/scim/v2/Users/b78191b7-24ad-4e92-8f05-2cf73450781d"},"userName":"sp5mcwxxlnklp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxlnklp","active":true,"emails":[{"value":"sp5mcwxxlnklp-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"c0a2f2c3-7be6-431d-b4cf-ee17181e49ba"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Boss Quill sp5mcwx4rki3q","emails":[{"primary":true,"type":"work","value":"sp5mcwx4rki3q-boss@example.com"}],"externalId":"sp5mcwx4rki3q-boss-ext","name":{"familyName":"Quill","givenName":"Boss"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4rki3q-boss@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77096c89-f3d5-48d5-9492-5e028b51f728","externalId":"sp5mcwx4rki3q-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.432Z","lastModified":"2026-12-20T06:50:35.432Z","location":"http://127.0.0.1:37045/scim/v2/Users/77096c89-f3d5-48d5-9492-5e028b51f728"},"userName":"sp5mcwx4rki3q-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-boss@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Chief Quill sp5mcwx4rki3q","emails":[{"primary":true,"type":"work","value":"sp5mcwx4rki3q-chief@example.com"}],"externalId":"sp5mcwx4rki3q-chief-ext","name":{"familyName":"Quill","givenName":"Chief"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4rki3q-chief@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"82f81ab7-ee09-4c33-be4d-ad8557a9695f","externalId":"sp5mcwx4rki3q-chief-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.462Z","lastModified":"2026-12-20T06:50:35.462Z","location":"http://127.0.0.1:37045/scim/v2/Users/82f81ab7-ee09-4c33-be4d-ad8557a9695f"},"userName":"sp5mcwx4rki3q-chief@example.com","name":{"familyName":"Quill","givenName":"Chief"},"displayName":"Chief
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-chief@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4rki3q","emails":[{"primary":true,"type":"work","value":"sp5mcwx4rki3q-ada@example.com"}],"externalId":"sp5mcwx4rki3q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"77096c89-f3d5-48d5-9492-5e028b51f728"}},"userName":"sp5mcwx4rki3q-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"72c04ef0-de0d-465a-a3e5-ecba3c2967a1","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.495Z","lastModified":"2026-12-20T06:50:35.495Z","location":"http://127.0.0.1:37045/scim/v2/Users/72c04ef0-de0d-465a-a3e5-ecba3c2967a1"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"77096c89-f3d5-48d5-9492-5e028b51f728"}}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/72c04ef0-de0d-465a-a3e5-ecba3c2967a1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"72c04ef0-de0d-465a-a3e5-ecba3c2967a1","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.495Z","lastModified":"2026-12-20T06:50:35.495Z","location":"http://127.0.0.1:37045/scim/v2/Users/72c04ef0-de0d-465a-a3e5-ecba3c2967a1"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"77096c89-f3d5-48d5-9492-5e028b51f728"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4rki3q","emails":[{"primary":true,"type":"work","value":"sp5mcwx4rki3q-ada@example.com"}],"externalId":"sp5mcwx4rki3q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"82f81ab7-ee09-4c33-be4d-ad8557a9695f"}},"userName":"sp5mcwx4rki3q-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/72c04ef0-de0d-465a-a3e5-ecba3c2967a1
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"72c04ef0-de0d-465a-a3e5-ecba3c2967a1","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.495Z","lastModified":"2026-12-20T06:50:35.547Z","location":"http://127.0.0.1:37045/scim/v2/Users/72c04ef0-de0d-465a-a3e5-ecba3c2967a1"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"82f81ab7-ee09-4c33-be4d-ad8557a9695f"}}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/72c04ef0-de0d-465a-a3e5-ecba3c2967a1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"72c04ef0-de0d-465a-a3e5-ecba3c2967a1","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.495Z","lastModified":"2026-12-20T06:50:35.547Z","location":"http://127.0.0.1:37045/scim/v2/Users/72c04ef0-de0d-465a-a3e5-ecba3c2967a1"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"82f81ab7-ee09-4c33-be4d-ad8557a9695f"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Boss Quill sp5mcwxdn5k7y","emails":[{"primary":true,"type":"work","value":"sp5mcwxdn5k7y-boss@example.com"}],"externalId":"sp5mcwxdn5k7y-boss-ext","name":{"familyName":"Quill","givenName":"Boss"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdn5k7y-boss@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9af977cf-c7fb-4f39-ac2b-c90ceafec098","externalId":"sp5mcwxdn5k7y-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.031Z","lastModified":"2026-12-20T06:50:36.031Z","location":"http://127.0.0.1:37045/scim/v2/Users/9af977cf-c7fb-4f39-ac2b-c90ceafec098"},"userName":"sp5mcwxdn5k7y-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxdn5k7y","active":true,"emails":[{"value":"sp5mcwxdn5k7y-boss@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxdn5k7y","emails":[{"primary":true,"type":"work","value":"sp5mcwxdn5k7y-ada@example.com"}],"externalId":"sp5mcwxdn5k7y-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"displayName":"someone
      else","value":"9af977cf-c7fb-4f39-ac2b-c90ceafec098"}},"userName":"sp5mcwxdn5k7y-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a4a03af3-46e8-47c1-8aba-7428ec9712cd","externalId":"sp5mcwxdn5k7y-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.072Z","lastModified":"2026-12-20T06:50:36.072Z","location":"http://127.0.0.1:37045/scim/v2/Users/a4a03af3-46e8-47c1-8aba-7428ec9712cd"},"userName":"sp5mcwxdn5k7y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdn5k7y","active":true,"emails":[{"value":"sp5mcwxdn5k7y-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"9af977cf-c7fb-4f39-ac2b-c90ceafec098","displayName":"someone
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
    url: http://127.0.0.1:37045/scim/v2/Users/a4a03af3-46e8-47c1-8aba-7428ec9712cd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a4a03af3-46e8-47c1-8aba-7428ec9712cd","externalId":"sp5mcwxdn5k7y-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.072Z","lastModified":"2026-12-20T06:50:36.072Z","location":"http://127.0.0.1:37045/scim/v2/Users/a4a03af3-46e8-47c1-8aba-7428ec9712cd"},"userName":"sp5mcwxdn5k7y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdn5k7y","active":true,"emails":[{"value":"sp5mcwxdn5k7y-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"9af977cf-c7fb-4f39-ac2b-c90ceafec098","displayName":"someone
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
    body: '{"active":true,"displayName":"Boss Quill sp5mcwxy09kyl","emails":[{"primary":true,"type":"work","value":"sp5mcwxy09kyl-boss@example.com"}],"externalId":"sp5mcwxy09kyl-boss-ext","name":{"familyName":"Quill","givenName":"Boss"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy09kyl-boss@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f3552f0a-6e23-43f6-b05b-189e01bda323","externalId":"sp5mcwxy09kyl-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.030Z","lastModified":"2026-12-20T06:50:36.030Z","location":"http://127.0.0.1:37045/scim/v2/Users/f3552f0a-6e23-43f6-b05b-189e01bda323"},"userName":"sp5mcwxy09kyl-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxy09kyl","active":true,"emails":[{"value":"sp5mcwxy09kyl-boss@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy09kyl","emails":[{"primary":true,"type":"work","value":"sp5mcwxy09kyl-ada@example.com"}],"externalId":"sp5mcwxy09kyl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"$ref":"http://127.0.0.1:37045/scim/v2/Users/f3552f0a-6e23-43f6-b05b-189e01bda323","value":"f3552f0a-6e23-43f6-b05b-189e01bda323"}},"userName":"sp5mcwxy09kyl-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"296f5029-d603-4d9e-8e18-f2475291f503","externalId":"sp5mcwxy09kyl-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.074Z","lastModified":"2026-12-20T06:50:36.074Z","location":"http://127.0.0.1:37045/scim/v2/Users/296f5029-d603-4d9e-8e18-f2475291f503"},"userName":"sp5mcwxy09kyl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy09kyl","active":true,"emails":[{"value":"sp5mcwxy09kyl-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"f3552f0a-6e23-43f6-b05b-189e01bda323","$ref":"http://127.0.0.1:37045/scim/v2/Users/f3552f0a-6e23-43f6-b05b-189e01bda323"}}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/296f5029-d603-4d9e-8e18-f2475291f503
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"296f5029-d603-4d9e-8e18-f2475291f503","externalId":"sp5mcwxy09kyl-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.074Z","lastModified":"2026-12-20T06:50:36.074Z","location":"http://127.0.0.1:37045/scim/v2/Users/296f5029-d603-4d9e-8e18-f2475291f503"},"userName":"sp5mcwxy09kyl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy09kyl","active":true,"emails":[{"value":"sp5mcwxy09kyl-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"f3552f0a-6e23-43f6-b05b-189e01bda323","$ref":"http://127.0.0.1:37045/scim/v2/Users/f3552f0a-6e23-43f6-b05b-189e01bda323"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx15vhpo","emails":[{"primary":true,"type":"work","value":"sp5mcwx15vhpo-ada@example.com"}],"externalId":"sp5mcwx15vhpo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"quill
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"13c21179-535e-4533-9836-7e2c68c38180","externalId":"sp5mcwx15vhpo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.203Z","lastModified":"2026-12-20T06:50:37.203Z","location":"http://127.0.0.1:37045/scim/v2/Users/13c21179-535e-4533-9836-7e2c68c38180"},"userName":"sp5mcwx15vhpo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx15vhpo","active":true,"emails":[{"value":"sp5mcwx15vhpo-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"quill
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
    url: http://127.0.0.1:37045/scim/v2/Users/13c21179-535e-4533-9836-7e2c68c38180
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"13c21179-535e-4533-9836-7e2c68c38180","externalId":"sp5mcwx15vhpo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.203Z","lastModified":"2026-12-20T06:50:37.203Z","location":"http://127.0.0.1:37045/scim/v2/Users/13c21179-535e-4533-9836-7e2c68c38180"},"userName":"sp5mcwx15vhpo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx15vhpo","active":true,"emails":[{"value":"sp5mcwx15vhpo-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"organization":"quill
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxalsr8h","emails":[{"primary":true,"type":"work","value":"sp5mcwxalsr8h-ada@example.com"}],"externalId":"sp5mcwxalsr8h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"},"userName":"sp5mcwxalsr8h-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d5bb8582-4df7-4809-8b7b-52e03541478a","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.025Z","lastModified":"2026-12-20T06:50:36.025Z","location":"http://127.0.0.1:37045/scim/v2/Users/d5bb8582-4df7-4809-8b7b-52e03541478a"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxalsr8h","active":true,"emails":[{"value":"sp5mcwxalsr8h-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/d5bb8582-4df7-4809-8b7b-52e03541478a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d5bb8582-4df7-4809-8b7b-52e03541478a","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.025Z","lastModified":"2026-12-20T06:50:36.025Z","location":"http://127.0.0.1:37045/scim/v2/Users/d5bb8582-4df7-4809-8b7b-52e03541478a"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxalsr8h","active":true,"emails":[{"value":"sp5mcwxalsr8h-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxalsr8h","emails":[{"primary":true,"type":"work","value":"sp5mcwxalsr8h-ada@example.com"}],"externalId":"sp5mcwxalsr8h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"sales"},"userName":"sp5mcwxalsr8h-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/d5bb8582-4df7-4809-8b7b-52e03541478a
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d5bb8582-4df7-4809-8b7b-52e03541478a","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.025Z","lastModified":"2026-12-20T06:50:36.066Z","location":"http://127.0.0.1:37045/scim/v2/Users/d5bb8582-4df7-4809-8b7b-52e03541478a"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxalsr8h","active":true,"emails":[{"value":"sp5mcwxalsr8h-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"sales"}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/d5bb8582-4df7-4809-8b7b-52e03541478a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d5bb8582-4df7-4809-8b7b-52e03541478a","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.025Z","lastModified":"2026-12-20T06:50:36.066Z","location":"http://127.0.0.1:37045/scim/v2/Users/d5bb8582-4df7-4809-8b7b-52e03541478a"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxalsr8h","active":true,"emails":[{"value":"sp5mcwxalsr8h-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"sales"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxihmmmd","emails":[{"primary":true,"type":"work","value":"sp5mcwxihmmmd-ada@example.com"}],"externalId":"sp5mcwxihmmmd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:extension:enterprise:2.0:User","urn:ietf:params:scim:schemas:core:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"},"userName":"sp5mcwxihmmmd-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"85a259cb-3ca1-41f0-9cd6-ba538bfef949","externalId":"sp5mcwxihmmmd-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.210Z","lastModified":"2026-12-20T06:50:37.210Z","location":"http://127.0.0.1:37045/scim/v2/Users/85a259cb-3ca1-41f0-9cd6-ba538bfef949"},"userName":"sp5mcwxihmmmd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxihmmmd","active":true,"emails":[{"value":"sp5mcwxihmmmd-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/85a259cb-3ca1-41f0-9cd6-ba538bfef949
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"85a259cb-3ca1-41f0-9cd6-ba538bfef949","externalId":"sp5mcwxihmmmd-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.210Z","lastModified":"2026-12-20T06:50:37.210Z","location":"http://127.0.0.1:37045/scim/v2/Users/85a259cb-3ca1-41f0-9cd6-ba538bfef949"},"userName":"sp5mcwxihmmmd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxihmmmd","active":true,"emails":[{"value":"sp5mcwxihmmmd-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Boss Quill sp5mcwxy22y5g","emails":[{"primary":true,"type":"work","value":"sp5mcwxy22y5g-boss@example.com"}],"externalId":"sp5mcwxy22y5g-boss-ext","name":{"familyName":"Quill","givenName":"Boss"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy22y5g-boss@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f06655bb-c2ab-4e3b-9f6d-aaa89420bea4","externalId":"sp5mcwxy22y5g-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.189Z","lastModified":"2026-12-20T06:50:37.189Z","location":"http://127.0.0.1:37045/scim/v2/Users/f06655bb-c2ab-4e3b-9f6d-aaa89420bea4"},"userName":"sp5mcwxy22y5g-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxy22y5g","active":true,"emails":[{"value":"sp5mcwxy22y5g-boss@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy22y5g","emails":[{"primary":true,"type":"work","value":"sp5mcwxy22y5g-ada@example.com"}],"externalId":"sp5mcwxy22y5g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"4711","manager":{"value":"f06655bb-c2ab-4e3b-9f6d-aaa89420bea4"}},"userName":"sp5mcwxy22y5g-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"97ac39f9-2ee9-4693-a472-612f81f8a36a","externalId":"sp5mcwxy22y5g-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.219Z","lastModified":"2026-12-20T06:50:37.219Z","location":"http://127.0.0.1:37045/scim/v2/Users/97ac39f9-2ee9-4693-a472-612f81f8a36a"},"userName":"sp5mcwxy22y5g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy22y5g","active":true,"emails":[{"value":"sp5mcwxy22y5g-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"4711","manager":{"value":"f06655bb-c2ab-4e3b-9f6d-aaa89420bea4"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
