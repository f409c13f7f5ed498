---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvbbcwx","emails":[{"primary":true,"type":"work","value":"sp5mcwxvbbcwx-ada@example.com"}],"externalId":"sp5mcwxvbbcwx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvbbcwx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.created-is-creation
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7e2e7228-c6c0-4371-8422-dcd74fee0008","externalId":"sp5mcwxvbbcwx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.805Z","lastModified":"2026-12-20T06:34:42.805Z","location":"http://127.0.0.1:38319/scim/v2/Users/7e2e7228-c6c0-4371-8422-dcd74fee0008"},"userName":"sp5mcwxvbbcwx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvbbcwx","active":true,"emails":[{"value":"sp5mcwxvbbcwx-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxvbbcwx","emails":[{"primary":true,"type":"work","value":"sp5mcwxvbbcwx-ben@example.com"}],"externalId":"sp5mcwxvbbcwx-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvbbcwx-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.created-is-creation
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6cba750d-d2c3-49e7-8da5-8d847c424bb4","externalId":"sp5mcwxvbbcwx-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.893Z","lastModified":"2026-12-20T06:34:43.893Z","location":"http://127.0.0.1:38319/scim/v2/Users/6cba750d-d2c3-49e7-8da5-8d847c424bb4"},"userName":"sp5mcwxvbbcwx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvbbcwx","active":true,"emails":[{"value":"sp5mcwxvbbcwx-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.created-is-creation
    url: http://127.0.0.1:38319/scim/v2/Users/6cba750d-d2c3-49e7-8da5-8d847c424bb4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6cba750d-d2c3-49e7-8da5-8d847c424bb4","externalId":"sp5mcwxvbbcwx-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.893Z","lastModified":"2026-12-20T06:34:43.893Z","location":"http://127.0.0.1:38319/scim/v2/Users/6cba750d-d2c3-49e7-8da5-8d847c424bb4"},"userName":"sp5mcwxvbbcwx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvbbcwx","active":true,"emails":[{"value":"sp5mcwxvbbcwx-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxz13enh-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.group-created-stays
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"67ffc313-aa4e-4a8e-a38b-fa24228ab5ca","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.541Z","lastModified":"2026-12-20T06:34:41.541Z","location":"http://127.0.0.1:38319/scim/v2/Groups/67ffc313-aa4e-4a8e-a38b-fa24228ab5ca"},"displayName":"sp5mcwxz13enh-old"}'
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
      - rfc.meta.group-created-stays
    url: http://127.0.0.1:38319/scim/v2/Groups/67ffc313-aa4e-4a8e-a38b-fa24228ab5ca
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"67ffc313-aa4e-4a8e-a38b-fa24228ab5ca","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.541Z","lastModified":"2026-12-20T06:34:41.541Z","location":"http://127.0.0.1:38319/scim/v2/Groups/67ffc313-aa4e-4a8e-a38b-fa24228ab5ca"},"displayName":"sp5mcwxz13enh-old"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxz13enh-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.group-created-stays
    url: http://127.0.0.1:38319/scim/v2/Groups/67ffc313-aa4e-4a8e-a38b-fa24228ab5ca
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"67ffc313-aa4e-4a8e-a38b-fa24228ab5ca","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.541Z","lastModified":"2026-12-20T06:34:41.636Z","location":"http://127.0.0.1:38319/scim/v2/Groups/67ffc313-aa4e-4a8e-a38b-fa24228ab5ca"},"displayName":"sp5mcwxz13enh-new"}'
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
      - rfc.meta.group-created-stays
    url: http://127.0.0.1:38319/scim/v2/Groups/67ffc313-aa4e-4a8e-a38b-fa24228ab5ca
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"67ffc313-aa4e-4a8e-a38b-fa24228ab5ca","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.541Z","lastModified":"2026-12-20T06:34:41.636Z","location":"http://127.0.0.1:38319/scim/v2/Groups/67ffc313-aa4e-4a8e-a38b-fa24228ab5ca"},"displayName":"sp5mcwxz13enh-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx1qozqr-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.group-location
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9cc977e1-3bb1-416c-96ab-4f11c168daf2","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.803Z","lastModified":"2026-12-20T06:34:42.803Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9cc977e1-3bb1-416c-96ab-4f11c168daf2"},"displayName":"sp5mcwx1qozqr-new"}'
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
      - rfc.meta.group-location
    url: http://127.0.0.1:38319/scim/v2/Groups/9cc977e1-3bb1-416c-96ab-4f11c168daf2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9cc977e1-3bb1-416c-96ab-4f11c168daf2","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.803Z","lastModified":"2026-12-20T06:34:42.803Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9cc977e1-3bb1-416c-96ab-4f11c168daf2"},"displayName":"sp5mcwx1qozqr-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvxlpja","emails":[{"primary":true,"type":"work","value":"sp5mcwxvxlpja-ada@example.com"}],"externalId":"sp5mcwxvxlpja-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvxlpja-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ec66b6fc-e187-4acf-b21a-3f6fe8be869d","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.310Z","lastModified":"2026-12-20T06:34:43.310Z","location":"http://127.0.0.1:38319/scim/v2/Users/ec66b6fc-e187-4acf-b21a-3f6fe8be869d"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.last-modified
    url: http://127.0.0.1:38319/scim/v2/Users/ec66b6fc-e187-4acf-b21a-3f6fe8be869d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ec66b6fc-e187-4acf-b21a-3f6fe8be869d","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.310Z","lastModified":"2026-12-20T06:34:43.310Z","location":"http://127.0.0.1:38319/scim/v2/Users/ec66b6fc-e187-4acf-b21a-3f6fe8be869d"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxvxlpja","emails":[{"primary":true,"type":"work","value":"sp5mcwxvxlpja-ada@example.com"}],"externalId":"sp5mcwxvxlpja-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvxlpja-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified
    url: http://127.0.0.1:38319/scim/v2/Users/ec66b6fc-e187-4acf-b21a-3f6fe8be869d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ec66b6fc-e187-4acf-b21a-3f6fe8be869d","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.310Z","lastModified":"2026-12-20T06:34:43.914Z","location":"http://127.0.0.1:38319/scim/v2/Users/ec66b6fc-e187-4acf-b21a-3f6fe8be869d"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.last-modified
    url: http://127.0.0.1:38319/scim/v2/Users/ec66b6fc-e187-4acf-b21a-3f6fe8be869d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ec66b6fc-e187-4acf-b21a-3f6fe8be869d","externalId":"sp5mcwxvxlpja-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.310Z","lastModified":"2026-12-20T06:34:43.914Z","location":"http://127.0.0.1:38319/scim/v2/Users/ec66b6fc-e187-4acf-b21a-3f6fe8be869d"},"userName":"sp5mcwxvxlpja-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxvxlpja","active":true,"emails":[{"value":"sp5mcwxvxlpja-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpniqgz","emails":[{"primary":true,"type":"work","value":"sp5mcwxpniqgz-ada@example.com"}],"externalId":"sp5mcwxpniqgz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpniqgz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"773f05e5-0726-4717-a9e4-c054404cd454","externalId":"sp5mcwxpniqgz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.431Z","lastModified":"2026-12-20T06:34:40.431Z","location":"http://127.0.0.1:38319/scim/v2/Users/773f05e5-0726-4717-a9e4-c054404cd454"},"userName":"sp5mcwxpniqgz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpniqgz","active":true,"emails":[{"value":"sp5mcwxpniqgz-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxpniqgz-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"efb49c21-8922-40fe-ab1d-6e405dd99bf7","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.454Z","lastModified":"2026-12-20T06:34:40.454Z","location":"http://127.0.0.1:38319/scim/v2/Groups/efb49c21-8922-40fe-ab1d-6e405dd99bf7"},"displayName":"sp5mcwxpniqgz-ops"}'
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
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:38319/scim/v2/Groups/efb49c21-8922-40fe-ab1d-6e405dd99bf7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"efb49c21-8922-40fe-ab1d-6e405dd99bf7","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.454Z","lastModified":"2026-12-20T06:34:40.454Z","location":"http://127.0.0.1:38319/scim/v2/Groups/efb49c21-8922-40fe-ab1d-6e405dd99bf7"},"displayName":"sp5mcwxpniqgz-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxpniqgz-ops","members":[{"value":"773f05e5-0726-4717-a9e4-c054404cd454"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:38319/scim/v2/Groups/efb49c21-8922-40fe-ab1d-6e405dd99bf7
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"efb49c21-8922-40fe-ab1d-6e405dd99bf7","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.454Z","lastModified":"2026-12-20T06:34:40.558Z","location":"http://127.0.0.1:38319/scim/v2/Groups/efb49c21-8922-40fe-ab1d-6e405dd99bf7"},"displayName":"sp5mcwxpniqgz-ops","members":[{"value":"773f05e5-0726-4717-a9e4-c054404cd454"}]}'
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
      - rfc.meta.last-modified-by-members
    url: http://127.0.0.1:38319/scim/v2/Groups/efb49c21-8922-40fe-ab1d-6e405dd99bf7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"efb49c21-8922-40fe-ab1d-6e405dd99bf7","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.454Z","lastModified":"2026-12-20T06:34:40.558Z","location":"http://127.0.0.1:38319/scim/v2/Groups/efb49c21-8922-40fe-ab1d-6e405dd99bf7"},"displayName":"sp5mcwxpniqgz-ops","members":[{"value":"773f05e5-0726-4717-a9e4-c054404cd454"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxt87btm-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.new-group
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3ce95101-7d0a-4a25-a21e-45b913383430","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.474Z","lastModified":"2026-12-20T06:34:41.474Z","location":"http://127.0.0.1:38319/scim/v2/Groups/3ce95101-7d0a-4a25-a21e-45b913383430"},"displayName":"sp5mcwxt87btm-new"}'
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
      - rfc.meta.new-group
    url: http://127.0.0.1:38319/scim/v2/Groups/3ce95101-7d0a-4a25-a21e-45b913383430
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3ce95101-7d0a-4a25-a21e-45b913383430","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.474Z","lastModified":"2026-12-20T06:34:41.474Z","location":"http://127.0.0.1:38319/scim/v2/Groups/3ce95101-7d0a-4a25-a21e-45b913383430"},"displayName":"sp5mcwxt87btm-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwx34cero","emails":[{"primary":true,"type":"work","value":"sp5mcwx34cero-new@example.com"}],"externalId":"sp5mcwx34cero-new-ext","name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx34cero-new@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.new-user
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b31242f-888e-4a20-a4b4-e1f28ed79c15","externalId":"sp5mcwx34cero-new-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.523Z","lastModified":"2026-12-20T06:34:41.523Z","location":"http://127.0.0.1:38319/scim/v2/Users/3b31242f-888e-4a20-a4b4-e1f28ed79c15"},"userName":"sp5mcwx34cero-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx34cero","active":true,"emails":[{"value":"sp5mcwx34cero-new@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.new-user
    url: http://127.0.0.1:38319/scim/v2/Users/3b31242f-888e-4a20-a4b4-e1f28ed79c15
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b31242f-888e-4a20-a4b4-e1f28ed79c15","externalId":"sp5mcwx34cero-new-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.523Z","lastModified":"2026-12-20T06:34:41.523Z","location":"http://127.0.0.1:38319/scim/v2/Users/3b31242f-888e-4a20-a4b4-e1f28ed79c15"},"userName":"sp5mcwx34cero-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx34cero","active":true,"emails":[{"value":"sp5mcwx34cero-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwx5merha","emails":[{"primary":true,"type":"work","value":"sp5mcwx5merha-old@example.com"}],"externalId":"sp5mcwx5merha-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5merha-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.user-created-stays
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69e949a5-bc23-4428-8050-57907fa006aa","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.476Z","lastModified":"2026-12-20T06:34:41.476Z","location":"http://127.0.0.1:38319/scim/v2/Users/69e949a5-bc23-4428-8050-57907fa006aa"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx5merha","active":true,"emails":[{"value":"sp5mcwx5merha-old@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.user-created-stays
    url: http://127.0.0.1:38319/scim/v2/Users/69e949a5-bc23-4428-8050-57907fa006aa
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69e949a5-bc23-4428-8050-57907fa006aa","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.476Z","lastModified":"2026-12-20T06:34:41.476Z","location":"http://127.0.0.1:38319/scim/v2/Users/69e949a5-bc23-4428-8050-57907fa006aa"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx5merha","active":true,"emails":[{"value":"sp5mcwx5merha-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwx5merha-new","emails":[{"primary":true,"type":"work","value":"sp5mcwx5merha-old@example.com"}],"externalId":"sp5mcwx5merha-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5merha-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.user-created-stays
    url: http://127.0.0.1:38319/scim/v2/Users/69e949a5-bc23-4428-8050-57907fa006aa
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69e949a5-bc23-4428-8050-57907fa006aa","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.476Z","lastModified":"2026-12-20T06:34:41.548Z","location":"http://127.0.0.1:38319/scim/v2/Users/69e949a5-bc23-4428-8050-57907fa006aa"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwx5merha-new","active":true,"emails":[{"value":"sp5mcwx5merha-old@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.user-created-stays
    url: http://127.0.0.1:38319/scim/v2/Users/69e949a5-bc23-4428-8050-57907fa006aa
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69e949a5-bc23-4428-8050-57907fa006aa","externalId":"sp5mcwx5merha-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.476Z","lastModified":"2026-12-20T06:34:41.548Z","location":"http://127.0.0.1:38319/scim/v2/Users/69e949a5-bc23-4428-8050-57907fa006aa"},"userName":"sp5mcwx5merha-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwx5merha-new","active":true,"emails":[{"value":"sp5mcwx5merha-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"New Quill sp5mcwx3i7q0d","emails":[{"primary":true,"type":"work","value":"sp5mcwx3i7q0d-new@example.com"}],"externalId":"sp5mcwx3i7q0d-new-ext","name":{"familyName":"Quill","givenName":"New"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3i7q0d-new@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.user-location
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d873395-0856-4e78-a658-e717ff94a644","externalId":"sp5mcwx3i7q0d-new-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.596Z","lastModified":"2026-12-20T06:34:42.596Z","location":"http://127.0.0.1:38319/scim/v2/Users/7d873395-0856-4e78-a658-e717ff94a644"},"userName":"sp5mcwx3i7q0d-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx3i7q0d","active":true,"emails":[{"value":"sp5mcwx3i7q0d-new@example.com","type":"work","primary":true}]}'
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
      - rfc.meta.user-location
    url: http://127.0.0.1:38319/scim/v2/Users/7d873395-0856-4e78-a658-e717ff94a644
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d873395-0856-4e78-a658-e717ff94a644","externalId":"sp5mcwx3i7q0d-new-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.596Z","lastModified":"2026-12-20T06:34:42.596Z","location":"http://127.0.0.1:38319/scim/v2/Users/7d873395-0856-4e78-a658-e717ff94a644"},"userName":"sp5mcwx3i7q0d-new@example.com","name":{"familyName":"Quill","givenName":"New"},"displayName":"New
      Quill sp5mcwx3i7q0d","active":true,"emails":[{"value":"sp5mcwx3i7q0d-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4te7j0","emails":[{"primary":true,"type":"work","value":"sp5mcwx4te7j0-ada@example.com"}],"externalId":"sp5mcwx4te7j0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4te7j0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.content-location
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b45cf529-2e46-44ba-a330-432b22dd99f6","externalId":"sp5mcwx4te7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.126Z","lastModified":"2026-12-20T06:34:47.126Z","location":"http://127.0.0.1:38319/scim/v2/Users/b45cf529-2e46-44ba-a330-432b22dd99f6"},"userName":"sp5mcwx4te7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4te7j0","active":true,"emails":[{"value":"sp5mcwx4te7j0-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.response.content-location
    url: http://127.0.0.1:38319/scim/v2/Users/b45cf529-2e46-44ba-a330-432b22dd99f6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b45cf529-2e46-44ba-a330-432b22dd99f6","externalId":"sp5mcwx4te7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.126Z","lastModified":"2026-12-20T06:34:47.126Z","location":"http://127.0.0.1:38319/scim/v2/Users/b45cf529-2e46-44ba-a330-432b22dd99f6"},"userName":"sp5mcwx4te7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4te7j0","active":true,"emails":[{"value":"sp5mcwx4te7j0-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxmhj0lq","emails":[{"primary":true,"type":"work","value":"sp5mcwxmhj0lq-ada@example.com"}],"externalId":"sp5mcwxmhj0lq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmhj0lq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.meta
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5ad9810-2373-40b5-82b9-50cf5645cc33","externalId":"sp5mcwxmhj0lq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.121Z","lastModified":"2026-12-20T06:34:47.121Z","location":"http://127.0.0.1:38319/scim/v2/Users/e5ad9810-2373-40b5-82b9-50cf5645cc33"},"userName":"sp5mcwxmhj0lq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmhj0lq","active":true,"emails":[{"value":"sp5mcwxmhj0lq-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.response.meta
    url: http://127.0.0.1:38319/scim/v2/Users/e5ad9810-2373-40b5-82b9-50cf5645cc33
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5ad9810-2373-40b5-82b9-50cf5645cc33","externalId":"sp5mcwxmhj0lq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.121Z","lastModified":"2026-12-20T06:34:47.121Z","location":"http://127.0.0.1:38319/scim/v2/Users/e5ad9810-2373-40b5-82b9-50cf5645cc33"},"userName":"sp5mcwxmhj0lq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmhj0lq","active":true,"emails":[{"value":"sp5mcwxmhj0lq-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
