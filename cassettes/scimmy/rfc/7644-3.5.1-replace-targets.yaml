---
version: 1
interactions:
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","type":"work"}],"displayName":"Ada
      Quill sp5mcwx8muvcq","emails":[{"primary":true,"type":"work","value":"sp5mcwx8muvcq-ada@example.com"}],"externalId":"sp5mcwx8muvcq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8muvcq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.addresses
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c6119b0-072e-4a7d-a129-607fa29380e1","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.640Z","lastModified":"2026-12-20T06:34:44.640Z","location":"http://127.0.0.1:38319/scim/v2/Users/7c6119b0-072e-4a7d-a129-607fa29380e1"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8muvcq","active":true,"emails":[{"value":"sp5mcwx8muvcq-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
      - rfc.replace.addresses
    url: http://127.0.0.1:38319/scim/v2/Users/7c6119b0-072e-4a7d-a129-607fa29380e1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c6119b0-072e-4a7d-a129-607fa29380e1","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.640Z","lastModified":"2026-12-20T06:34:44.640Z","location":"http://127.0.0.1:38319/scim/v2/Users/7c6119b0-072e-4a7d-a129-607fa29380e1"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8muvcq","active":true,"emails":[{"value":"sp5mcwx8muvcq-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"addresses":[{"locality":"york","type":"work"}],"displayName":"Ada
      Quill sp5mcwx8muvcq","emails":[{"primary":true,"type":"work","value":"sp5mcwx8muvcq-ada@example.com"}],"externalId":"sp5mcwx8muvcq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8muvcq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.addresses
    url: http://127.0.0.1:38319/scim/v2/Users/7c6119b0-072e-4a7d-a129-607fa29380e1
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c6119b0-072e-4a7d-a129-607fa29380e1","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.640Z","lastModified":"2026-12-20T06:34:44.806Z","location":"http://127.0.0.1:38319/scim/v2/Users/7c6119b0-072e-4a7d-a129-607fa29380e1"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8muvcq","active":true,"emails":[{"value":"sp5mcwx8muvcq-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"york","type":"work"}]}'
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
      - rfc.replace.addresses
    url: http://127.0.0.1:38319/scim/v2/Users/7c6119b0-072e-4a7d-a129-607fa29380e1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c6119b0-072e-4a7d-a129-607fa29380e1","externalId":"sp5mcwx8muvcq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.640Z","lastModified":"2026-12-20T06:34:44.806Z","location":"http://127.0.0.1:38319/scim/v2/Users/7c6119b0-072e-4a7d-a129-607fa29380e1"},"userName":"sp5mcwx8muvcq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8muvcq","active":true,"emails":[{"value":"sp5mcwx8muvcq-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"york","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsva8df","emails":[{"primary":true,"type":"work","value":"sp5mcwxsva8df-ada@example.com"}],"externalId":"sp5mcwxsva8df-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsva8df-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.id-of-another
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f28f69c6-8d22-4f38-9046-b15161554200","externalId":"sp5mcwxsva8df-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.396Z","lastModified":"2026-12-20T06:34:47.396Z","location":"http://127.0.0.1:38319/scim/v2/Users/f28f69c6-8d22-4f38-9046-b15161554200"},"userName":"sp5mcwxsva8df-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxsva8df","emails":[{"primary":true,"type":"work","value":"sp5mcwxsva8df-ben@example.com"}],"externalId":"sp5mcwxsva8df-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsva8df-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.id-of-another
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ed59f7a8-8adc-4d8d-ab5f-f948950f51a4","externalId":"sp5mcwxsva8df-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.421Z","lastModified":"2026-12-20T06:34:47.421Z","location":"http://127.0.0.1:38319/scim/v2/Users/ed59f7a8-8adc-4d8d-ab5f-f948950f51a4"},"userName":"sp5mcwxsva8df-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.id-of-another
    url: http://127.0.0.1:38319/scim/v2/Users/f28f69c6-8d22-4f38-9046-b15161554200
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f28f69c6-8d22-4f38-9046-b15161554200","externalId":"sp5mcwxsva8df-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.396Z","lastModified":"2026-12-20T06:34:47.396Z","location":"http://127.0.0.1:38319/scim/v2/Users/f28f69c6-8d22-4f38-9046-b15161554200"},"userName":"sp5mcwxsva8df-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsva8df","emails":[{"primary":true,"type":"work","value":"sp5mcwxsva8df-new@example.com"}],"externalId":"sp5mcwxsva8df-ada-ext","id":"ed59f7a8-8adc-4d8d-ab5f-f948950f51a4","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsva8df-new@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.id-of-another
    url: http://127.0.0.1:38319/scim/v2/Users/f28f69c6-8d22-4f38-9046-b15161554200
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f28f69c6-8d22-4f38-9046-b15161554200","externalId":"sp5mcwxsva8df-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.396Z","lastModified":"2026-12-20T06:34:47.585Z","location":"http://127.0.0.1:38319/scim/v2/Users/f28f69c6-8d22-4f38-9046-b15161554200"},"userName":"sp5mcwxsva8df-new@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-new@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.id-of-another
    url: http://127.0.0.1:38319/scim/v2/Users/ed59f7a8-8adc-4d8d-ab5f-f948950f51a4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ed59f7a8-8adc-4d8d-ab5f-f948950f51a4","externalId":"sp5mcwxsva8df-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.421Z","lastModified":"2026-12-20T06:34:47.421Z","location":"http://127.0.0.1:38319/scim/v2/Users/ed59f7a8-8adc-4d8d-ab5f-f948950f51a4"},"userName":"sp5mcwxsva8df-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxsva8df","active":true,"emails":[{"value":"sp5mcwxsva8df-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
