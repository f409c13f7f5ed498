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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9245c878-a5ad-4604-a2d8-b5dd8cc20348","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.889Z","lastModified":"2026-12-20T06:34:43.889Z","location":"http://127.0.0.1:38319/scim/v2/Users/9245c878-a5ad-4604-a2d8-b5dd8cc20348"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/9245c878-a5ad-4604-a2d8-b5dd8cc20348
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9245c878-a5ad-4604-a2d8-b5dd8cc20348","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.889Z","lastModified":"2026-12-20T06:34:43.889Z","location":"http://127.0.0.1:38319/scim/v2/Users/9245c878-a5ad-4604-a2d8-b5dd8cc20348"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/9245c878-a5ad-4604-a2d8-b5dd8cc20348
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"9245c878-a5ad-4604-a2d8-b5dd8cc20348","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.889Z","lastModified":"2026-12-20T06:34:43.941Z","location":"http://127.0.0.1:38319/scim/v2/Users/9245c878-a5ad-4604-a2d8-b5dd8cc20348"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/9245c878-a5ad-4604-a2d8-b5dd8cc20348
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"9245c878-a5ad-4604-a2d8-b5dd8cc20348","externalId":"sp5mcwx3vhxsv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.889Z","lastModified":"2026-12-20T06:34:43.941Z","location":"http://127.0.0.1:38319/scim/v2/Users/9245c878-a5ad-4604-a2d8-b5dd8cc20348"},"userName":"sp5mcwx3vhxsv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"daf95d23-5c39-430d-a295-e9314e87faa6","externalId":"sp5mcwx51l6x7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.181Z","lastModified":"2026-12-20T06:34:47.181Z","location":"http://127.0.0.1:38319/scim/v2/Users/daf95d23-5c39-430d-a295-e9314e87faa6"},"userName":"sp5mcwx51l6x7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/daf95d23-5c39-430d-a295-e9314e87faa6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"daf95d23-5c39-430d-a295-e9314e87faa6","externalId":"sp5mcwx51l6x7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.181Z","lastModified":"2026-12-20T06:34:47.181Z","location":"http://127.0.0.1:38319/scim/v2/Users/daf95d23-5c39-430d-a295-e9314e87faa6"},"userName":"sp5mcwx51l6x7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"7d9c9903-4834-4293-93d7-f7350242bb7e","externalId":"sp5mcwxpqqm5t-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.189Z","lastModified":"2026-12-20T06:34:47.189Z","location":"http://127.0.0.1:38319/scim/v2/Users/7d9c9903-4834-4293-93d7-f7350242bb7e"},"userName":"sp5mcwxpqqm5t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/7d9c9903-4834-4293-93d7-f7350242bb7e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"7d9c9903-4834-4293-93d7-f7350242bb7e","externalId":"sp5mcwxpqqm5t-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.189Z","lastModified":"2026-12-20T06:34:47.189Z","location":"http://127.0.0.1:38319/scim/v2/Users/7d9c9903-4834-4293-93d7-f7350242bb7e"},"userName":"sp5mcwxpqqm5t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a1776667-b2bd-4414-a75d-0b922c864efe","externalId":"sp5mcwxj3xvby-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.219Z","lastModified":"2026-12-20T06:34:47.219Z","location":"http://127.0.0.1:38319/scim/v2/Users/a1776667-b2bd-4414-a75d-0b922c864efe"},"userName":"sp5mcwxj3xvby-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/a1776667-b2bd-4414-a75d-0b922c864efe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a1776667-b2bd-4414-a75d-0b922c864efe","externalId":"sp5mcwxj3xvby-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.219Z","lastModified":"2026-12-20T06:34:47.219Z","location":"http://127.0.0.1:38319/scim/v2/Users/a1776667-b2bd-4414-a75d-0b922c864efe"},"userName":"sp5mcwxj3xvby-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"175bb1f7-32c0-4eff-a198-11eaddc1ccca","externalId":"sp5mcwxhwg37o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.185Z","lastModified":"2026-12-20T06:34:47.185Z","location":"http://127.0.0.1:38319/scim/v2/Users/175bb1f7-32c0-4eff-a198-11eaddc1ccca"},"userName":"sp5mcwxhwg37o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/175bb1f7-32c0-4eff-a198-11eaddc1ccca
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"175bb1f7-32c0-4eff-a198-11eaddc1ccca","externalId":"sp5mcwxhwg37o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.185Z","lastModified":"2026-12-20T06:34:47.185Z","location":"http://127.0.0.1:38319/scim/v2/Users/175bb1f7-32c0-4eff-a198-11eaddc1ccca"},"userName":"sp5mcwxhwg37o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4bfd0fa4-d76c-4173-9633-43742c32bc29","externalId":"sp5mcwxxlnklp-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.768Z","lastModified":"2026-12-20T06:34:43.768Z","location":"http://127.0.0.1:38319/scim/v2/Users/4bfd0fa4-d76c-4173-9633-43742c32bc29"},"userName":"sp5mcwxxlnklp-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxxlnklp","emails":[{"primary":true,"type":"work","value":"sp5mcwxxlnklp-ada@example.com"}],"externalId":"sp5mcwxxlnklp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"4bfd0fa4-d76c-4173-9633-43742c32bc29"}},"userName":"sp5mcwxxlnklp-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"7e9f730d-c658-4446-9e23-e331f9fd3c85","externalId":"sp5mcwxxlnklp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.935Z","lastModified":"2026-12-20T06:34:43.935Z","location":"http://127.0.0.1:38319/scim/v2/Users/7e9f730d-c658-4446-9e23-e331f9fd3c85"},"userName":"sp5mcwxxlnklp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxlnklp","active":true,"emails":[{"value":"sp5mcwxxlnklp-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"4bfd0fa4-d76c-4173-9633-43742c32bc29"}}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/7e9f730d-c658-4446-9e23-e331f9fd3c85
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"7e9f730d-c658-4446-9e23-e331f9fd3c85","externalId":"sp5mcwxxlnklp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.935Z","lastModified":"2026-12-20T06:34:43.935Z","location":"http://127.0.0.1:38319/scim/v2/Users/7e9f730d-c658-4446-9e23-e331f9fd3c85"},"userName":"sp5mcwxxlnklp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxlnklp","active":true,"emails":[{"value":"sp5mcwxxlnklp-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"4bfd0fa4-d76c-4173-9633-43742c32bc29"}}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1ae439a8-81d7-49d4-b5f3-77508436819d","externalId":"sp5mcwx4rki3q-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.534Z","lastModified":"2026-12-20T06:34:41.534Z","location":"http://127.0.0.1:38319/scim/v2/Users/1ae439a8-81d7-49d4-b5f3-77508436819d"},"userName":"sp5mcwx4rki3q-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"96f305a2-03ee-430a-9fb3-99f1879984e1","externalId":"sp5mcwx4rki3q-chief-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.551Z","lastModified":"2026-12-20T06:34:41.551Z","location":"http://127.0.0.1:38319/scim/v2/Users/96f305a2-03ee-430a-9fb3-99f1879984e1"},"userName":"sp5mcwx4rki3q-chief@example.com","name":{"familyName":"Quill","givenName":"Chief"},"displayName":"Chief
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4rki3q","emails":[{"primary":true,"type":"work","value":"sp5mcwx4rki3q-ada@example.com"}],"externalId":"sp5mcwx4rki3q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"1ae439a8-81d7-49d4-b5f3-77508436819d"}},"userName":"sp5mcwx4rki3q-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"9a18d881-e70b-4628-8e53-abe6fbe490c4","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.603Z","lastModified":"2026-12-20T06:34:41.603Z","location":"http://127.0.0.1:38319/scim/v2/Users/9a18d881-e70b-4628-8e53-abe6fbe490c4"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"1ae439a8-81d7-49d4-b5f3-77508436819d"}}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/9a18d881-e70b-4628-8e53-abe6fbe490c4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"9a18d881-e70b-4628-8e53-abe6fbe490c4","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.603Z","lastModified":"2026-12-20T06:34:41.603Z","location":"http://127.0.0.1:38319/scim/v2/Users/9a18d881-e70b-4628-8e53-abe6fbe490c4"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"1ae439a8-81d7-49d4-b5f3-77508436819d"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4rki3q","emails":[{"primary":true,"type":"work","value":"sp5mcwx4rki3q-ada@example.com"}],"externalId":"sp5mcwx4rki3q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"96f305a2-03ee-430a-9fb3-99f1879984e1"}},"userName":"sp5mcwx4rki3q-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/9a18d881-e70b-4628-8e53-abe6fbe490c4
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"9a18d881-e70b-4628-8e53-abe6fbe490c4","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.603Z","lastModified":"2026-12-20T06:34:41.674Z","location":"http://127.0.0.1:38319/scim/v2/Users/9a18d881-e70b-4628-8e53-abe6fbe490c4"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"96f305a2-03ee-430a-9fb3-99f1879984e1"}}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/9a18d881-e70b-4628-8e53-abe6fbe490c4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"9a18d881-e70b-4628-8e53-abe6fbe490c4","externalId":"sp5mcwx4rki3q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.603Z","lastModified":"2026-12-20T06:34:41.674Z","location":"http://127.0.0.1:38319/scim/v2/Users/9a18d881-e70b-4628-8e53-abe6fbe490c4"},"userName":"sp5mcwx4rki3q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4rki3q","active":true,"emails":[{"value":"sp5mcwx4rki3q-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"96f305a2-03ee-430a-9fb3-99f1879984e1"}}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6279573-c064-4ce5-b7b0-7c1dc17a108d","externalId":"sp5mcwxdn5k7y-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.880Z","lastModified":"2026-12-20T06:34:43.880Z","location":"http://127.0.0.1:38319/scim/v2/Users/e6279573-c064-4ce5-b7b0-7c1dc17a108d"},"userName":"sp5mcwxdn5k7y-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
      else","value":"e6279573-c064-4ce5-b7b0-7c1dc17a108d"}},"userName":"sp5mcwxdn5k7y-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d0d07368-70b0-4362-967c-ef331b67d72b","externalId":"sp5mcwxdn5k7y-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.938Z","lastModified":"2026-12-20T06:34:43.938Z","location":"http://127.0.0.1:38319/scim/v2/Users/d0d07368-70b0-4362-967c-ef331b67d72b"},"userName":"sp5mcwxdn5k7y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdn5k7y","active":true,"emails":[{"value":"sp5mcwxdn5k7y-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"e6279573-c064-4ce5-b7b0-7c1dc17a108d","displayName":"someone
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
    url: http://127.0.0.1:38319/scim/v2/Users/d0d07368-70b0-4362-967c-ef331b67d72b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d0d07368-70b0-4362-967c-ef331b67d72b","externalId":"sp5mcwxdn5k7y-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.938Z","lastModified":"2026-12-20T06:34:43.938Z","location":"http://127.0.0.1:38319/scim/v2/Users/d0d07368-70b0-4362-967c-ef331b67d72b"},"userName":"sp5mcwxdn5k7y-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdn5k7y","active":true,"emails":[{"value":"sp5mcwxdn5k7y-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"e6279573-c064-4ce5-b7b0-7c1dc17a108d","displayName":"someone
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a7ed2e7b-6a3b-44ad-ba3f-c5882cf166de","externalId":"sp5mcwxy09kyl-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.770Z","lastModified":"2026-12-20T06:34:43.770Z","location":"http://127.0.0.1:38319/scim/v2/Users/a7ed2e7b-6a3b-44ad-ba3f-c5882cf166de"},"userName":"sp5mcwxy09kyl-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy09kyl","emails":[{"primary":true,"type":"work","value":"sp5mcwxy09kyl-ada@example.com"}],"externalId":"sp5mcwxy09kyl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"$ref":"http://127.0.0.1:38319/scim/v2/Users/a7ed2e7b-6a3b-44ad-ba3f-c5882cf166de","value":"a7ed2e7b-6a3b-44ad-ba3f-c5882cf166de"}},"userName":"sp5mcwxy09kyl-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"927db75c-2ce2-4ac5-8ebf-04da21569454","externalId":"sp5mcwxy09kyl-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.937Z","lastModified":"2026-12-20T06:34:43.937Z","location":"http://127.0.0.1:38319/scim/v2/Users/927db75c-2ce2-4ac5-8ebf-04da21569454"},"userName":"sp5mcwxy09kyl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy09kyl","active":true,"emails":[{"value":"sp5mcwxy09kyl-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"a7ed2e7b-6a3b-44ad-ba3f-c5882cf166de","$ref":"http://127.0.0.1:38319/scim/v2/Users/a7ed2e7b-6a3b-44ad-ba3f-c5882cf166de"}}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/927db75c-2ce2-4ac5-8ebf-04da21569454
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"927db75c-2ce2-4ac5-8ebf-04da21569454","externalId":"sp5mcwxy09kyl-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.937Z","lastModified":"2026-12-20T06:34:43.937Z","location":"http://127.0.0.1:38319/scim/v2/Users/927db75c-2ce2-4ac5-8ebf-04da21569454"},"userName":"sp5mcwxy09kyl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy09kyl","active":true,"emails":[{"value":"sp5mcwxy09kyl-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"a7ed2e7b-6a3b-44ad-ba3f-c5882cf166de","$ref":"http://127.0.0.1:38319/scim/v2/Users/a7ed2e7b-6a3b-44ad-ba3f-c5882cf166de"}}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bdba8abd-e47b-4b35-8827-3f13341e5692","externalId":"sp5mcwx15vhpo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.202Z","lastModified":"2026-12-20T06:34:47.202Z","location":"http://127.0.0.1:38319/scim/v2/Users/bdba8abd-e47b-4b35-8827-3f13341e5692"},"userName":"sp5mcwx15vhpo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/bdba8abd-e47b-4b35-8827-3f13341e5692
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bdba8abd-e47b-4b35-8827-3f13341e5692","externalId":"sp5mcwx15vhpo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.202Z","lastModified":"2026-12-20T06:34:47.202Z","location":"http://127.0.0.1:38319/scim/v2/Users/bdba8abd-e47b-4b35-8827-3f13341e5692"},"userName":"sp5mcwx15vhpo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"67a56580-10be-4683-bbd1-11bde9ea217a","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.766Z","lastModified":"2026-12-20T06:34:43.766Z","location":"http://127.0.0.1:38319/scim/v2/Users/67a56580-10be-4683-bbd1-11bde9ea217a"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/67a56580-10be-4683-bbd1-11bde9ea217a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"67a56580-10be-4683-bbd1-11bde9ea217a","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.766Z","lastModified":"2026-12-20T06:34:43.766Z","location":"http://127.0.0.1:38319/scim/v2/Users/67a56580-10be-4683-bbd1-11bde9ea217a"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/67a56580-10be-4683-bbd1-11bde9ea217a
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"67a56580-10be-4683-bbd1-11bde9ea217a","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.766Z","lastModified":"2026-12-20T06:34:43.934Z","location":"http://127.0.0.1:38319/scim/v2/Users/67a56580-10be-4683-bbd1-11bde9ea217a"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/67a56580-10be-4683-bbd1-11bde9ea217a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"67a56580-10be-4683-bbd1-11bde9ea217a","externalId":"sp5mcwxalsr8h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.766Z","lastModified":"2026-12-20T06:34:43.934Z","location":"http://127.0.0.1:38319/scim/v2/Users/67a56580-10be-4683-bbd1-11bde9ea217a"},"userName":"sp5mcwxalsr8h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"664474df-d849-4cb7-b9c0-724b33963839","externalId":"sp5mcwxihmmmd-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.220Z","lastModified":"2026-12-20T06:34:47.220Z","location":"http://127.0.0.1:38319/scim/v2/Users/664474df-d849-4cb7-b9c0-724b33963839"},"userName":"sp5mcwxihmmmd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/664474df-d849-4cb7-b9c0-724b33963839
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"664474df-d849-4cb7-b9c0-724b33963839","externalId":"sp5mcwxihmmmd-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.220Z","lastModified":"2026-12-20T06:34:47.220Z","location":"http://127.0.0.1:38319/scim/v2/Users/664474df-d849-4cb7-b9c0-724b33963839"},"userName":"sp5mcwxihmmmd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0393a4b8-1ad7-4f69-bda5-272fdcd053be","externalId":"sp5mcwxy22y5g-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.178Z","lastModified":"2026-12-20T06:34:47.178Z","location":"http://127.0.0.1:38319/scim/v2/Users/0393a4b8-1ad7-4f69-bda5-272fdcd053be"},"userName":"sp5mcwxy22y5g-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy22y5g","emails":[{"primary":true,"type":"work","value":"sp5mcwxy22y5g-ada@example.com"}],"externalId":"sp5mcwxy22y5g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"4711","manager":{"value":"0393a4b8-1ad7-4f69-bda5-272fdcd053be"}},"userName":"sp5mcwxy22y5g-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d94e26cb-9dc0-416e-96b4-1d735acac3e9","externalId":"sp5mcwxy22y5g-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.308Z","lastModified":"2026-12-20T06:34:47.308Z","location":"http://127.0.0.1:38319/scim/v2/Users/d94e26cb-9dc0-416e-96b4-1d735acac3e9"},"userName":"sp5mcwxy22y5g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy22y5g","active":true,"emails":[{"value":"sp5mcwxy22y5g-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"4711","manager":{"value":"0393a4b8-1ad7-4f69-bda5-272fdcd053be"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
