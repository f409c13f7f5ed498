---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpccah9","emails":[{"primary":true,"type":"work","value":"sp5mcwxpccah9-ada.mail@example.com"}],"externalId":"sp5mcwxpccah9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpccah9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.below-one-skips-nobody
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e1180bcd-78ef-447f-9efd-d456ffdea03c","externalId":"sp5mcwxpccah9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.368Z","lastModified":"2026-12-24T19:52:55.368Z","location":"http://127.0.0.1:38545/scim/v2/Users/e1180bcd-78ef-447f-9efd-d456ffdea03c"},"userName":"sp5mcwxpccah9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpccah9","active":true,"emails":[{"value":"sp5mcwxpccah9-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.below-one-skips-nobody
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=0&count=1&filter=userName%20eq%20%22sp5mcwxpccah9-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e1180bcd-78ef-447f-9efd-d456ffdea03c","externalId":"sp5mcwxpccah9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.368Z","lastModified":"2026-12-24T19:52:55.368Z","location":"http://127.0.0.1:38545/scim/v2/Users/e1180bcd-78ef-447f-9efd-d456ffdea03c"},"userName":"sp5mcwxpccah9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpccah9","active":true,"emails":[{"value":"sp5mcwxpccah9-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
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
      - rfc.paging.below-one-skips-nobody
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=-2&count=1&filter=userName%20eq%20%22sp5mcwxpccah9-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e1180bcd-78ef-447f-9efd-d456ffdea03c","externalId":"sp5mcwxpccah9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.368Z","lastModified":"2026-12-24T19:52:55.368Z","location":"http://127.0.0.1:38545/scim/v2/Users/e1180bcd-78ef-447f-9efd-d456ffdea03c"},"userName":"sp5mcwxpccah9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpccah9","active":true,"emails":[{"value":"sp5mcwxpccah9-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxfjbi1e","emails":[{"primary":true,"type":"work","value":"sp5mcwxfjbi1e-ada.mail@example.com"}],"externalId":"sp5mcwxfjbi1e-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfjbi1e-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.count-negative
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1e65a93f-171d-414a-9b46-7d93800e1887","externalId":"sp5mcwxfjbi1e-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.273Z","lastModified":"2026-12-24T19:52:57.273Z","location":"http://127.0.0.1:38545/scim/v2/Users/1e65a93f-171d-414a-9b46-7d93800e1887"},"userName":"sp5mcwxfjbi1e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxfjbi1e","active":true,"emails":[{"value":"sp5mcwxfjbi1e-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.count-negative
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=1&count=-1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":0,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxdkdgj3","emails":[{"primary":true,"type":"work","value":"sp5mcwxdkdgj3-ada.mail@example.com"}],"externalId":"sp5mcwxdkdgj3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdkdgj3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.count-zero
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1a012eb-f9e9-4644-9457-5678e3ecb893","externalId":"sp5mcwxdkdgj3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.248Z","lastModified":"2026-12-24T19:52:57.248Z","location":"http://127.0.0.1:38545/scim/v2/Users/d1a012eb-f9e9-4644-9457-5678e3ecb893"},"userName":"sp5mcwxdkdgj3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdkdgj3","active":true,"emails":[{"value":"sp5mcwxdkdgj3-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.count-zero
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=1&count=0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":0,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsvzsx8","emails":[{"primary":true,"type":"work","value":"sp5mcwxsvzsx8-ada.mail@example.com"}],"externalId":"sp5mcwxsvzsx8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsvzsx8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.filter-first
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a10d3f99-99a3-4f22-b1b6-edb771c065fb","externalId":"sp5mcwxsvzsx8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.399Z","lastModified":"2026-12-24T19:52:47.399Z","location":"http://127.0.0.1:38545/scim/v2/Users/a10d3f99-99a3-4f22-b1b6-edb771c065fb"},"userName":"sp5mcwxsvzsx8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsvzsx8","active":true,"emails":[{"value":"sp5mcwxsvzsx8-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxsvzsx8","emails":[{"primary":true,"type":"work","value":"sp5mcwxsvzsx8-ben.mail@example.com"}],"externalId":"sp5mcwxsvzsx8-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsvzsx8-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.filter-first
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6a76b8d5-afaa-4bb6-b0de-040b41051d6b","externalId":"sp5mcwxsvzsx8-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.408Z","lastModified":"2026-12-24T19:52:47.408Z","location":"http://127.0.0.1:38545/scim/v2/Users/6a76b8d5-afaa-4bb6-b0de-040b41051d6b"},"userName":"sp5mcwxsvzsx8-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxsvzsx8","active":true,"emails":[{"value":"sp5mcwxsvzsx8-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.filter-first
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=1&count=1&filter=userName%20eq%20%22sp5mcwxsvzsx8-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6a76b8d5-afaa-4bb6-b0de-040b41051d6b","externalId":"sp5mcwxsvzsx8-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.408Z","lastModified":"2026-12-24T19:52:47.408Z","location":"http://127.0.0.1:38545/scim/v2/Users/6a76b8d5-afaa-4bb6-b0de-040b41051d6b"},"userName":"sp5mcwxsvzsx8-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxsvzsx8","active":true,"emails":[{"value":"sp5mcwxsvzsx8-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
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
      - rfc.paging.filter-first
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=1&count=1&filter=userName%20eq%20%22sp5mcwxsvzsx8-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a10d3f99-99a3-4f22-b1b6-edb771c065fb","externalId":"sp5mcwxsvzsx8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.399Z","lastModified":"2026-12-24T19:52:47.399Z","location":"http://127.0.0.1:38545/scim/v2/Users/a10d3f99-99a3-4f22-b1b6-edb771c065fb"},"userName":"sp5mcwxsvzsx8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsvzsx8","active":true,"emails":[{"value":"sp5mcwxsvzsx8-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxna5vou","emails":[{"primary":true,"type":"work","value":"sp5mcwxna5vou-ada.mail@example.com"}],"externalId":"sp5mcwxna5vou-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxna5vou-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.filtered-past-the-end
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f6e6e9ce-0318-4494-952e-dbeb38b170f5","externalId":"sp5mcwxna5vou-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.334Z","lastModified":"2026-12-24T19:52:57.334Z","location":"http://127.0.0.1:38545/scim/v2/Users/f6e6e9ce-0318-4494-952e-dbeb38b170f5"},"userName":"sp5mcwxna5vou-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxna5vou","active":true,"emails":[{"value":"sp5mcwxna5vou-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.filtered-past-the-end
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=2&count=1&filter=userName%20eq%20%22sp5mcwxna5vou-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f6e6e9ce-0318-4494-952e-dbeb38b170f5","externalId":"sp5mcwxna5vou-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.334Z","lastModified":"2026-12-24T19:52:57.334Z","location":"http://127.0.0.1:38545/scim/v2/Users/f6e6e9ce-0318-4494-952e-dbeb38b170f5"},"userName":"sp5mcwxna5vou-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxna5vou","active":true,"emails":[{"value":"sp5mcwxna5vou-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":1,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxjv6fop","emails":[{"primary":true,"type":"work","value":"sp5mcwxjv6fop-one.mail@example.com"}],"externalId":"sp5mcwxjv6fop-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjv6fop-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.filtered-total
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"18e2e6b3-d2c0-4b77-a7e7-17e0dab836ac","externalId":"sp5mcwxjv6fop-one-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.817Z","lastModified":"2026-12-24T19:52:46.817Z","location":"http://127.0.0.1:38545/scim/v2/Users/18e2e6b3-d2c0-4b77-a7e7-17e0dab836ac"},"userName":"sp5mcwxjv6fop-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxjv6fop","active":true,"emails":[{"value":"sp5mcwxjv6fop-one.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Other Quill sp5mcwxjv6fop","emails":[{"primary":true,"type":"work","value":"sp5mcwxjv6fop-other.mail@example.com"}],"externalId":"sp5mcwxjv6fop-other-ext","name":{"familyName":"Quill","givenName":"Other"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjv6fop-other@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.filtered-total
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a462e0eb-a99f-4c14-916d-6efe589f1adb","externalId":"sp5mcwxjv6fop-other-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.822Z","lastModified":"2026-12-24T19:52:46.822Z","location":"http://127.0.0.1:38545/scim/v2/Users/a462e0eb-a99f-4c14-916d-6efe589f1adb"},"userName":"sp5mcwxjv6fop-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
      Quill sp5mcwxjv6fop","active":true,"emails":[{"value":"sp5mcwxjv6fop-other.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.filtered-total
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=1&count=2&filter=userName%20eq%20%22sp5mcwxjv6fop-one%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"18e2e6b3-d2c0-4b77-a7e7-17e0dab836ac","externalId":"sp5mcwxjv6fop-one-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.817Z","lastModified":"2026-12-24T19:52:46.817Z","location":"http://127.0.0.1:38545/scim/v2/Users/18e2e6b3-d2c0-4b77-a7e7-17e0dab836ac"},"userName":"sp5mcwxjv6fop-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxjv6fop","active":true,"emails":[{"value":"sp5mcwxjv6fop-one.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":2,"totalResults":1}'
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
      - rfc.paging.filtered-total
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=1&count=2&filter=userName%20eq%20%22sp5mcwxjv6fop%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":2,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrxacg9-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-filtered-total
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"13f4bb8e-9dfa-4df6-9b64-4e2632283f1e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.844Z","lastModified":"2026-12-24T19:52:46.844Z","location":"http://127.0.0.1:38545/scim/v2/Groups/13f4bb8e-9dfa-4df6-9b64-4e2632283f1e"},"displayName":"sp5mcwxrxacg9-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrxacg9-other","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-filtered-total
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"900cb0d7-ffa1-498a-905d-3986bcf5ce72","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.849Z","lastModified":"2026-12-24T19:52:46.849Z","location":"http://127.0.0.1:38545/scim/v2/Groups/900cb0d7-ffa1-498a-905d-3986bcf5ce72"},"displayName":"sp5mcwxrxacg9-other"}'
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
      - rfc.paging.group-filtered-total
    url: http://127.0.0.1:38545/scim/v2/Groups?startIndex=1&count=2&filter=displayName%20eq%20%22sp5mcwxrxacg9-one%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"13f4bb8e-9dfa-4df6-9b64-4e2632283f1e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.844Z","lastModified":"2026-12-24T19:52:46.844Z","location":"http://127.0.0.1:38545/scim/v2/Groups/13f4bb8e-9dfa-4df6-9b64-4e2632283f1e"},"displayName":"sp5mcwxrxacg9-one"}],"startIndex":1,"itemsPerPage":2,"totalResults":1}'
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
      - rfc.paging.group-filtered-total
    url: http://127.0.0.1:38545/scim/v2/Groups?startIndex=1&count=2&filter=displayName%20eq%20%22sp5mcwxrxacg9%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":2,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxu6m21a-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-last-page
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"145949e8-4dc0-411c-b0c1-72184fa0b0de","meta":{"resourceType":"Group","created":"2026-12-24T19:52:49.820Z","lastModified":"2026-12-24T19:52:49.820Z","location":"http://127.0.0.1:38545/scim/v2/Groups/145949e8-4dc0-411c-b0c1-72184fa0b0de"},"displayName":"sp5mcwxu6m21a-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxu6m21a-two","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-last-page
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"86df42d0-35ff-4050-893d-c259f4c348de","meta":{"resourceType":"Group","created":"2026-12-24T19:52:49.832Z","lastModified":"2026-12-24T19:52:49.832Z","location":"http://127.0.0.1:38545/scim/v2/Groups/86df42d0-35ff-4050-893d-c259f4c348de"},"displayName":"sp5mcwxu6m21a-two"}'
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
      - rfc.paging.group-last-page
    url: http://127.0.0.1:38545/scim/v2/Groups?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"145949e8-4dc0-411c-b0c1-72184fa0b0de","meta":{"resourceType":"Group","created":"2026-12-24T19:52:49.820Z","lastModified":"2026-12-24T19:52:49.820Z","location":"http://127.0.0.1:38545/scim/v2/Groups/145949e8-4dc0-411c-b0c1-72184fa0b0de"},"displayName":"sp5mcwxu6m21a-one"}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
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
      - rfc.paging.group-last-page
    url: http://127.0.0.1:38545/scim/v2/Groups?startIndex=2&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"86df42d0-35ff-4050-893d-c259f4c348de","meta":{"resourceType":"Group","created":"2026-12-24T19:52:49.832Z","lastModified":"2026-12-24T19:52:49.832Z","location":"http://127.0.0.1:38545/scim/v2/Groups/86df42d0-35ff-4050-893d-c259f4c348de"},"displayName":"sp5mcwxu6m21a-two"}],"startIndex":2,"itemsPerPage":2,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxc88agw-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-total
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0391f9b2-2fef-4a8b-b689-a85b8e386710","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.906Z","lastModified":"2026-12-24T19:52:48.906Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0391f9b2-2fef-4a8b-b689-a85b8e386710"},"displayName":"sp5mcwxc88agw-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxc88agw-two","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-total
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fae4adf7-8a59-4fe8-9a96-8348ab862ac4","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.918Z","lastModified":"2026-12-24T19:52:48.918Z","location":"http://127.0.0.1:38545/scim/v2/Groups/fae4adf7-8a59-4fe8-9a96-8348ab862ac4"},"displayName":"sp5mcwxc88agw-two"}'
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
      - rfc.paging.group-total
    url: http://127.0.0.1:38545/scim/v2/Groups?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0391f9b2-2fef-4a8b-b689-a85b8e386710","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.906Z","lastModified":"2026-12-24T19:52:48.906Z","location":"http://127.0.0.1:38545/scim/v2/Groups/0391f9b2-2fef-4a8b-b689-a85b8e386710"},"displayName":"sp5mcwxc88agw-one"}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx88mhlv-crowd1","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-walk
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1053e8c9-05d6-4c67-a1cc-d7ced36989e6","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.372Z","lastModified":"2026-12-24T19:52:46.372Z","location":"http://127.0.0.1:38545/scim/v2/Groups/1053e8c9-05d6-4c67-a1cc-d7ced36989e6"},"displayName":"sp5mcwx88mhlv-crowd1"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx88mhlv-crowd2","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-walk
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a98d95bf-5f32-44e2-94b1-3d2334d5087b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.374Z","lastModified":"2026-12-24T19:52:46.374Z","location":"http://127.0.0.1:38545/scim/v2/Groups/a98d95bf-5f32-44e2-94b1-3d2334d5087b"},"displayName":"sp5mcwx88mhlv-crowd2"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx88mhlv-crowd3","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-walk
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"22b41715-3823-4e3b-b843-6bd3d6c25d4e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.378Z","lastModified":"2026-12-24T19:52:46.378Z","location":"http://127.0.0.1:38545/scim/v2/Groups/22b41715-3823-4e3b-b843-6bd3d6c25d4e"},"displayName":"sp5mcwx88mhlv-crowd3"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx88mhlv-crowd4","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.group-walk
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"93d25487-00db-4579-87e8-faf43149b795","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.383Z","lastModified":"2026-12-24T19:52:46.383Z","location":"http://127.0.0.1:38545/scim/v2/Groups/93d25487-00db-4579-87e8-faf43149b795"},"displayName":"sp5mcwx88mhlv-crowd4"}'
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
      - rfc.paging.group-walk
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1053e8c9-05d6-4c67-a1cc-d7ced36989e6","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.372Z","lastModified":"2026-12-24T19:52:46.372Z","location":"http://127.0.0.1:38545/scim/v2/Groups/1053e8c9-05d6-4c67-a1cc-d7ced36989e6"},"displayName":"sp5mcwx88mhlv-crowd1"}],"startIndex":1,"itemsPerPage":1,"totalResults":4}'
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
      - rfc.paging.group-walk
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a98d95bf-5f32-44e2-94b1-3d2334d5087b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.374Z","lastModified":"2026-12-24T19:52:46.374Z","location":"http://127.0.0.1:38545/scim/v2/Groups/a98d95bf-5f32-44e2-94b1-3d2334d5087b"},"displayName":"sp5mcwx88mhlv-crowd2"}],"startIndex":2,"itemsPerPage":1,"totalResults":4}'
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
      - rfc.paging.group-walk
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=3&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"22b41715-3823-4e3b-b843-6bd3d6c25d4e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.378Z","lastModified":"2026-12-24T19:52:46.378Z","location":"http://127.0.0.1:38545/scim/v2/Groups/22b41715-3823-4e3b-b843-6bd3d6c25d4e"},"displayName":"sp5mcwx88mhlv-crowd3"}],"startIndex":3,"itemsPerPage":1,"totalResults":4}'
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
      - rfc.paging.group-walk
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=4&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"93d25487-00db-4579-87e8-faf43149b795","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.383Z","lastModified":"2026-12-24T19:52:46.383Z","location":"http://127.0.0.1:38545/scim/v2/Groups/93d25487-00db-4579-87e8-faf43149b795"},"displayName":"sp5mcwx88mhlv-crowd4"}],"startIndex":4,"itemsPerPage":1,"totalResults":4}'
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
      - rfc.paging.group-walk
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=1&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1053e8c9-05d6-4c67-a1cc-d7ced36989e6","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.372Z","lastModified":"2026-12-24T19:52:46.372Z","location":"http://127.0.0.1:38545/scim/v2/Groups/1053e8c9-05d6-4c67-a1cc-d7ced36989e6"},"displayName":"sp5mcwx88mhlv-crowd1"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a98d95bf-5f32-44e2-94b1-3d2334d5087b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.374Z","lastModified":"2026-12-24T19:52:46.374Z","location":"http://127.0.0.1:38545/scim/v2/Groups/a98d95bf-5f32-44e2-94b1-3d2334d5087b"},"displayName":"sp5mcwx88mhlv-crowd2"}],"startIndex":1,"itemsPerPage":2,"totalResults":4}'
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
      - rfc.paging.group-walk
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=3&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"22b41715-3823-4e3b-b843-6bd3d6c25d4e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.378Z","lastModified":"2026-12-24T19:52:46.378Z","location":"http://127.0.0.1:38545/scim/v2/Groups/22b41715-3823-4e3b-b843-6bd3d6c25d4e"},"displayName":"sp5mcwx88mhlv-crowd3"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"93d25487-00db-4579-87e8-faf43149b795","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.383Z","lastModified":"2026-12-24T19:52:46.383Z","location":"http://127.0.0.1:38545/scim/v2/Groups/93d25487-00db-4579-87e8-faf43149b795"},"displayName":"sp5mcwx88mhlv-crowd4"}],"startIndex":3,"itemsPerPage":2,"totalResults":4}'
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
      - rfc.paging.group-walk
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=1&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1053e8c9-05d6-4c67-a1cc-d7ced36989e6","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.372Z","lastModified":"2026-12-24T19:52:46.372Z","location":"http://127.0.0.1:38545/scim/v2/Groups/1053e8c9-05d6-4c67-a1cc-d7ced36989e6"},"displayName":"sp5mcwx88mhlv-crowd1"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a98d95bf-5f32-44e2-94b1-3d2334d5087b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.374Z","lastModified":"2026-12-24T19:52:46.374Z","location":"http://127.0.0.1:38545/scim/v2/Groups/a98d95bf-5f32-44e2-94b1-3d2334d5087b"},"displayName":"sp5mcwx88mhlv-crowd2"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"22b41715-3823-4e3b-b843-6bd3d6c25d4e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.378Z","lastModified":"2026-12-24T19:52:46.378Z","location":"http://127.0.0.1:38545/scim/v2/Groups/22b41715-3823-4e3b-b843-6bd3d6c25d4e"},"displayName":"sp5mcwx88mhlv-crowd3"}],"startIndex":1,"itemsPerPage":3,"totalResults":4}'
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
      - rfc.paging.group-walk
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=4&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"93d25487-00db-4579-87e8-faf43149b795","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.383Z","lastModified":"2026-12-24T19:52:46.383Z","location":"http://127.0.0.1:38545/scim/v2/Groups/93d25487-00db-4579-87e8-faf43149b795"},"displayName":"sp5mcwx88mhlv-crowd4"}],"startIndex":4,"itemsPerPage":3,"totalResults":4}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwx492gl5","emails":[{"primary":true,"type":"work","value":"sp5mcwx492gl5-one.mail@example.com"}],"externalId":"sp5mcwx492gl5-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx492gl5-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.last-page
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"21fbef43-ae4f-4538-9b93-677f2bcbffba","externalId":"sp5mcwx492gl5-one-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.751Z","lastModified":"2026-12-24T19:52:49.751Z","location":"http://127.0.0.1:38545/scim/v2/Users/21fbef43-ae4f-4538-9b93-677f2bcbffba"},"userName":"sp5mcwx492gl5-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwx492gl5","active":true,"emails":[{"value":"sp5mcwx492gl5-one.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Two Quill sp5mcwx492gl5","emails":[{"primary":true,"type":"work","value":"sp5mcwx492gl5-two.mail@example.com"}],"externalId":"sp5mcwx492gl5-two-ext","name":{"familyName":"Quill","givenName":"Two"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx492gl5-two@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.last-page
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15302120-fa10-4e24-abf6-84e4b9277b72","externalId":"sp5mcwx492gl5-two-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.759Z","lastModified":"2026-12-24T19:52:49.759Z","location":"http://127.0.0.1:38545/scim/v2/Users/15302120-fa10-4e24-abf6-84e4b9277b72"},"userName":"sp5mcwx492gl5-two@example.com","name":{"familyName":"Quill","givenName":"Two"},"displayName":"Two
      Quill sp5mcwx492gl5","active":true,"emails":[{"value":"sp5mcwx492gl5-two.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.last-page
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"21fbef43-ae4f-4538-9b93-677f2bcbffba","externalId":"sp5mcwx492gl5-one-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.751Z","lastModified":"2026-12-24T19:52:49.751Z","location":"http://127.0.0.1:38545/scim/v2/Users/21fbef43-ae4f-4538-9b93-677f2bcbffba"},"userName":"sp5mcwx492gl5-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwx492gl5","active":true,"emails":[{"value":"sp5mcwx492gl5-one.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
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
      - rfc.paging.last-page
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=2&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15302120-fa10-4e24-abf6-84e4b9277b72","externalId":"sp5mcwx492gl5-two-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.759Z","lastModified":"2026-12-24T19:52:49.759Z","location":"http://127.0.0.1:38545/scim/v2/Users/15302120-fa10-4e24-abf6-84e4b9277b72"},"userName":"sp5mcwx492gl5-two@example.com","name":{"familyName":"Quill","givenName":"Two"},"displayName":"Two
      Quill sp5mcwx492gl5","active":true,"emails":[{"value":"sp5mcwx492gl5-two.mail@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":2,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqxesz9","emails":[{"primary":true,"type":"work","value":"sp5mcwxqxesz9-ada.mail@example.com"}],"externalId":"sp5mcwxqxesz9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqxesz9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.no-overlap
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88adac1b-b346-4f25-bdea-8e1e52e58abc","externalId":"sp5mcwxqxesz9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.645Z","lastModified":"2026-12-24T19:52:49.645Z","location":"http://127.0.0.1:38545/scim/v2/Users/88adac1b-b346-4f25-bdea-8e1e52e58abc"},"userName":"sp5mcwxqxesz9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxqxesz9","emails":[{"primary":true,"type":"work","value":"sp5mcwxqxesz9-ben.mail@example.com"}],"externalId":"sp5mcwxqxesz9-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqxesz9-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.no-overlap
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9bf27cd9-7e01-4e29-ba6b-8c9fd40eefdb","externalId":"sp5mcwxqxesz9-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.646Z","lastModified":"2026-12-24T19:52:49.646Z","location":"http://127.0.0.1:38545/scim/v2/Users/9bf27cd9-7e01-4e29-ba6b-8c9fd40eefdb"},"userName":"sp5mcwxqxesz9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxqxesz9","emails":[{"primary":true,"type":"work","value":"sp5mcwxqxesz9-cy.mail@example.com"}],"externalId":"sp5mcwxqxesz9-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqxesz9-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.no-overlap
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"347cf602-c31d-45f4-9d80-6dbc957c200f","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.648Z","lastModified":"2026-12-24T19:52:49.648Z","location":"http://127.0.0.1:38545/scim/v2/Users/347cf602-c31d-45f4-9d80-6dbc957c200f"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.no-overlap
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=1&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88adac1b-b346-4f25-bdea-8e1e52e58abc","externalId":"sp5mcwxqxesz9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.645Z","lastModified":"2026-12-24T19:52:49.645Z","location":"http://127.0.0.1:38545/scim/v2/Users/88adac1b-b346-4f25-bdea-8e1e52e58abc"},"userName":"sp5mcwxqxesz9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9bf27cd9-7e01-4e29-ba6b-8c9fd40eefdb","externalId":"sp5mcwxqxesz9-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.646Z","lastModified":"2026-12-24T19:52:49.646Z","location":"http://127.0.0.1:38545/scim/v2/Users/9bf27cd9-7e01-4e29-ba6b-8c9fd40eefdb"},"userName":"sp5mcwxqxesz9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"347cf602-c31d-45f4-9d80-6dbc957c200f","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.648Z","lastModified":"2026-12-24T19:52:49.648Z","location":"http://127.0.0.1:38545/scim/v2/Users/347cf602-c31d-45f4-9d80-6dbc957c200f"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":3,"totalResults":3}'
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
      - rfc.paging.no-overlap
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=2&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9bf27cd9-7e01-4e29-ba6b-8c9fd40eefdb","externalId":"sp5mcwxqxesz9-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.646Z","lastModified":"2026-12-24T19:52:49.646Z","location":"http://127.0.0.1:38545/scim/v2/Users/9bf27cd9-7e01-4e29-ba6b-8c9fd40eefdb"},"userName":"sp5mcwxqxesz9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"347cf602-c31d-45f4-9d80-6dbc957c200f","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.648Z","lastModified":"2026-12-24T19:52:49.648Z","location":"http://127.0.0.1:38545/scim/v2/Users/347cf602-c31d-45f4-9d80-6dbc957c200f"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":2,"totalResults":3}'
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
      - rfc.paging.no-overlap
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=3&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"347cf602-c31d-45f4-9d80-6dbc957c200f","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.648Z","lastModified":"2026-12-24T19:52:49.648Z","location":"http://127.0.0.1:38545/scim/v2/Users/347cf602-c31d-45f4-9d80-6dbc957c200f"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":3,"itemsPerPage":1,"totalResults":3}'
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
      - rfc.paging.no-overlap
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=1&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88adac1b-b346-4f25-bdea-8e1e52e58abc","externalId":"sp5mcwxqxesz9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.645Z","lastModified":"2026-12-24T19:52:49.645Z","location":"http://127.0.0.1:38545/scim/v2/Users/88adac1b-b346-4f25-bdea-8e1e52e58abc"},"userName":"sp5mcwxqxesz9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9bf27cd9-7e01-4e29-ba6b-8c9fd40eefdb","externalId":"sp5mcwxqxesz9-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.646Z","lastModified":"2026-12-24T19:52:49.646Z","location":"http://127.0.0.1:38545/scim/v2/Users/9bf27cd9-7e01-4e29-ba6b-8c9fd40eefdb"},"userName":"sp5mcwxqxesz9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"347cf602-c31d-45f4-9d80-6dbc957c200f","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.648Z","lastModified":"2026-12-24T19:52:49.648Z","location":"http://127.0.0.1:38545/scim/v2/Users/347cf602-c31d-45f4-9d80-6dbc957c200f"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":3,"totalResults":3}'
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
      - rfc.paging.not-a-number
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=second&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":1,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxotdfc7","emails":[{"primary":true,"type":"work","value":"sp5mcwxotdfc7-ada.mail@example.com"}],"externalId":"sp5mcwxotdfc7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxotdfc7-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.past-the-end
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c51afac-5a96-4174-8998-617ce3f9857b","externalId":"sp5mcwxotdfc7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.708Z","lastModified":"2026-12-24T19:52:49.708Z","location":"http://127.0.0.1:38545/scim/v2/Users/3c51afac-5a96-4174-8998-617ce3f9857b"},"userName":"sp5mcwxotdfc7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxotdfc7","active":true,"emails":[{"value":"sp5mcwxotdfc7-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.past-the-end
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c51afac-5a96-4174-8998-617ce3f9857b","externalId":"sp5mcwxotdfc7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.708Z","lastModified":"2026-12-24T19:52:49.708Z","location":"http://127.0.0.1:38545/scim/v2/Users/3c51afac-5a96-4174-8998-617ce3f9857b"},"userName":"sp5mcwxotdfc7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxotdfc7","active":true,"emails":[{"value":"sp5mcwxotdfc7-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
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
      - rfc.paging.past-the-end
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=2&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c51afac-5a96-4174-8998-617ce3f9857b","externalId":"sp5mcwxotdfc7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.708Z","lastModified":"2026-12-24T19:52:49.708Z","location":"http://127.0.0.1:38545/scim/v2/Users/3c51afac-5a96-4174-8998-617ce3f9857b"},"userName":"sp5mcwxotdfc7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxotdfc7","active":true,"emails":[{"value":"sp5mcwxotdfc7-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":2,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxh1khj8","emails":[{"primary":true,"type":"work","value":"sp5mcwxh1khj8-ada.mail@example.com"}],"externalId":"sp5mcwxh1khj8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxh1khj8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.second-page
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af9f3e01-3527-4ff7-a60c-37c5fa22b800","externalId":"sp5mcwxh1khj8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.872Z","lastModified":"2026-12-24T19:52:49.872Z","location":"http://127.0.0.1:38545/scim/v2/Users/af9f3e01-3527-4ff7-a60c-37c5fa22b800"},"userName":"sp5mcwxh1khj8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxh1khj8","active":true,"emails":[{"value":"sp5mcwxh1khj8-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxh1khj8","emails":[{"primary":true,"type":"work","value":"sp5mcwxh1khj8-ben.mail@example.com"}],"externalId":"sp5mcwxh1khj8-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxh1khj8-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.second-page
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"65cbd403-16da-4ab6-8cf9-b4869b0b9bbd","externalId":"sp5mcwxh1khj8-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.879Z","lastModified":"2026-12-24T19:52:49.879Z","location":"http://127.0.0.1:38545/scim/v2/Users/65cbd403-16da-4ab6-8cf9-b4869b0b9bbd"},"userName":"sp5mcwxh1khj8-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxh1khj8","active":true,"emails":[{"value":"sp5mcwxh1khj8-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.second-page
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af9f3e01-3527-4ff7-a60c-37c5fa22b800","externalId":"sp5mcwxh1khj8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.872Z","lastModified":"2026-12-24T19:52:49.872Z","location":"http://127.0.0.1:38545/scim/v2/Users/af9f3e01-3527-4ff7-a60c-37c5fa22b800"},"userName":"sp5mcwxh1khj8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxh1khj8","active":true,"emails":[{"value":"sp5mcwxh1khj8-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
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
      - rfc.paging.second-page
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"65cbd403-16da-4ab6-8cf9-b4869b0b9bbd","externalId":"sp5mcwxh1khj8-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.879Z","lastModified":"2026-12-24T19:52:49.879Z","location":"http://127.0.0.1:38545/scim/v2/Users/65cbd403-16da-4ab6-8cf9-b4869b0b9bbd"},"userName":"sp5mcwxh1khj8-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxh1khj8","active":true,"emails":[{"value":"sp5mcwxh1khj8-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":1,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxfoabbf","emails":[{"primary":true,"type":"work","value":"sp5mcwxfoabbf-ada.mail@example.com"}],"externalId":"sp5mcwxfoabbf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfoabbf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.start-index-alone
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5082381d-5c40-4a5e-b88c-727df052ff90","externalId":"sp5mcwxfoabbf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.201Z","lastModified":"2026-12-24T19:52:54.201Z","location":"http://127.0.0.1:38545/scim/v2/Users/5082381d-5c40-4a5e-b88c-727df052ff90"},"userName":"sp5mcwxfoabbf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxfoabbf","active":true,"emails":[{"value":"sp5mcwxfoabbf-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.start-index-alone
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=1&filter=userName%20eq%20%22sp5mcwxfoabbf-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5082381d-5c40-4a5e-b88c-727df052ff90","externalId":"sp5mcwxfoabbf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.201Z","lastModified":"2026-12-24T19:52:54.201Z","location":"http://127.0.0.1:38545/scim/v2/Users/5082381d-5c40-4a5e-b88c-727df052ff90"},"userName":"sp5mcwxfoabbf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxfoabbf","active":true,"emails":[{"value":"sp5mcwxfoabbf-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.paging.start-index-alone
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=2&filter=userName%20eq%20%22sp5mcwxfoabbf-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5082381d-5c40-4a5e-b88c-727df052ff90","externalId":"sp5mcwxfoabbf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.201Z","lastModified":"2026-12-24T19:52:54.201Z","location":"http://127.0.0.1:38545/scim/v2/Users/5082381d-5c40-4a5e-b88c-727df052ff90"},"userName":"sp5mcwxfoabbf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxfoabbf","active":true,"emails":[{"value":"sp5mcwxfoabbf-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxksljjt","emails":[{"primary":true,"type":"work","value":"sp5mcwxksljjt-ada.mail@example.com"}],"externalId":"sp5mcwxksljjt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxksljjt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.start-index-negative
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"247e51fa-ba4b-4db8-94a5-c1cd59a1bbe9","externalId":"sp5mcwxksljjt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.230Z","lastModified":"2026-12-24T19:52:57.230Z","location":"http://127.0.0.1:38545/scim/v2/Users/247e51fa-ba4b-4db8-94a5-c1cd59a1bbe9"},"userName":"sp5mcwxksljjt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxksljjt","active":true,"emails":[{"value":"sp5mcwxksljjt-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.start-index-negative
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=-2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"247e51fa-ba4b-4db8-94a5-c1cd59a1bbe9","externalId":"sp5mcwxksljjt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.230Z","lastModified":"2026-12-24T19:52:57.230Z","location":"http://127.0.0.1:38545/scim/v2/Users/247e51fa-ba4b-4db8-94a5-c1cd59a1bbe9"},"userName":"sp5mcwxksljjt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxksljjt","active":true,"emails":[{"value":"sp5mcwxksljjt-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx8wln3k","emails":[{"primary":true,"type":"work","value":"sp5mcwx8wln3k-ada.mail@example.com"}],"externalId":"sp5mcwx8wln3k-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8wln3k-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.start-index-zero
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d2bf4459-e5c2-46a8-9198-36965ffe18ef","externalId":"sp5mcwx8wln3k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.206Z","lastModified":"2026-12-24T19:52:57.206Z","location":"http://127.0.0.1:38545/scim/v2/Users/d2bf4459-e5c2-46a8-9198-36965ffe18ef"},"userName":"sp5mcwx8wln3k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8wln3k","active":true,"emails":[{"value":"sp5mcwx8wln3k-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.start-index-zero
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=0&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d2bf4459-e5c2-46a8-9198-36965ffe18ef","externalId":"sp5mcwx8wln3k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.206Z","lastModified":"2026-12-24T19:52:57.206Z","location":"http://127.0.0.1:38545/scim/v2/Users/d2bf4459-e5c2-46a8-9198-36965ffe18ef"},"userName":"sp5mcwx8wln3k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8wln3k","active":true,"emails":[{"value":"sp5mcwx8wln3k-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxirwevl","emails":[{"primary":true,"type":"work","value":"sp5mcwxirwevl-one.mail@example.com"}],"externalId":"sp5mcwxirwevl-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxirwevl-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.total
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6cb2d245-5125-4efb-90f9-f7fa4973aa07","externalId":"sp5mcwxirwevl-one-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.829Z","lastModified":"2026-12-24T19:52:48.829Z","location":"http://127.0.0.1:38545/scim/v2/Users/6cb2d245-5125-4efb-90f9-f7fa4973aa07"},"userName":"sp5mcwxirwevl-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxirwevl","active":true,"emails":[{"value":"sp5mcwxirwevl-one.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Two Quill sp5mcwxirwevl","emails":[{"primary":true,"type":"work","value":"sp5mcwxirwevl-two.mail@example.com"}],"externalId":"sp5mcwxirwevl-two-ext","name":{"familyName":"Quill","givenName":"Two"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxirwevl-two@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.total
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f2cc7661-86bf-48c5-96cd-3f4f27b9d4fc","externalId":"sp5mcwxirwevl-two-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.849Z","lastModified":"2026-12-24T19:52:48.849Z","location":"http://127.0.0.1:38545/scim/v2/Users/f2cc7661-86bf-48c5-96cd-3f4f27b9d4fc"},"userName":"sp5mcwxirwevl-two@example.com","name":{"familyName":"Quill","givenName":"Two"},"displayName":"Two
      Quill sp5mcwxirwevl","active":true,"emails":[{"value":"sp5mcwxirwevl-two.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.total
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6cb2d245-5125-4efb-90f9-f7fa4973aa07","externalId":"sp5mcwxirwevl-one-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.829Z","lastModified":"2026-12-24T19:52:48.829Z","location":"http://127.0.0.1:38545/scim/v2/Users/6cb2d245-5125-4efb-90f9-f7fa4973aa07"},"userName":"sp5mcwxirwevl-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxirwevl","active":true,"emails":[{"value":"sp5mcwxirwevl-one.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd1 Quill sp5mcwxrzg4tg","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzg4tg-crowd1.mail@example.com"}],"externalId":"sp5mcwxrzg4tg-crowd1-ext","name":{"familyName":"Quill","givenName":"Crowd1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzg4tg-crowd1@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.walk
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"00143695-52a4-420b-9d8f-ac01b3eb45a0","externalId":"sp5mcwxrzg4tg-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.276Z","lastModified":"2026-12-24T19:52:46.276Z","location":"http://127.0.0.1:38545/scim/v2/Users/00143695-52a4-420b-9d8f-ac01b3eb45a0"},"userName":"sp5mcwxrzg4tg-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd1.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd2 Quill sp5mcwxrzg4tg","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzg4tg-crowd2.mail@example.com"}],"externalId":"sp5mcwxrzg4tg-crowd2-ext","name":{"familyName":"Quill","givenName":"Crowd2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzg4tg-crowd2@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.walk
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"de2acbf5-12e4-43cd-84ba-a0ebed843296","externalId":"sp5mcwxrzg4tg-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.284Z","lastModified":"2026-12-24T19:52:46.284Z","location":"http://127.0.0.1:38545/scim/v2/Users/de2acbf5-12e4-43cd-84ba-a0ebed843296"},"userName":"sp5mcwxrzg4tg-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd2.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd3 Quill sp5mcwxrzg4tg","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzg4tg-crowd3.mail@example.com"}],"externalId":"sp5mcwxrzg4tg-crowd3-ext","name":{"familyName":"Quill","givenName":"Crowd3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzg4tg-crowd3@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.walk
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1c90e576-256d-4024-8e1d-7a14b6ecd907","externalId":"sp5mcwxrzg4tg-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.287Z","lastModified":"2026-12-24T19:52:46.287Z","location":"http://127.0.0.1:38545/scim/v2/Users/1c90e576-256d-4024-8e1d-7a14b6ecd907"},"userName":"sp5mcwxrzg4tg-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd3.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd4 Quill sp5mcwxrzg4tg","emails":[{"primary":true,"type":"work","value":"sp5mcwxrzg4tg-crowd4.mail@example.com"}],"externalId":"sp5mcwxrzg4tg-crowd4-ext","name":{"familyName":"Quill","givenName":"Crowd4"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrzg4tg-crowd4@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.walk
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0beb70ac-2b15-47f3-8e55-90f66d4e2529","externalId":"sp5mcwxrzg4tg-crowd4-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.296Z","lastModified":"2026-12-24T19:52:46.296Z","location":"http://127.0.0.1:38545/scim/v2/Users/0beb70ac-2b15-47f3-8e55-90f66d4e2529"},"userName":"sp5mcwxrzg4tg-crowd4@example.com","name":{"familyName":"Quill","givenName":"Crowd4"},"displayName":"Crowd4
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd4.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.walk
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"00143695-52a4-420b-9d8f-ac01b3eb45a0","externalId":"sp5mcwxrzg4tg-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.276Z","lastModified":"2026-12-24T19:52:46.276Z","location":"http://127.0.0.1:38545/scim/v2/Users/00143695-52a4-420b-9d8f-ac01b3eb45a0"},"userName":"sp5mcwxrzg4tg-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd1.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":4}'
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
      - rfc.paging.walk
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"de2acbf5-12e4-43cd-84ba-a0ebed843296","externalId":"sp5mcwxrzg4tg-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.284Z","lastModified":"2026-12-24T19:52:46.284Z","location":"http://127.0.0.1:38545/scim/v2/Users/de2acbf5-12e4-43cd-84ba-a0ebed843296"},"userName":"sp5mcwxrzg4tg-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd2.mail@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":1,"totalResults":4}'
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
      - rfc.paging.walk
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=3&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1c90e576-256d-4024-8e1d-7a14b6ecd907","externalId":"sp5mcwxrzg4tg-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.287Z","lastModified":"2026-12-24T19:52:46.287Z","location":"http://127.0.0.1:38545/scim/v2/Users/1c90e576-256d-4024-8e1d-7a14b6ecd907"},"userName":"sp5mcwxrzg4tg-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd3.mail@example.com","type":"work","primary":true}]}],"startIndex":3,"itemsPerPage":1,"totalResults":4}'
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
      - rfc.paging.walk
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=4&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0beb70ac-2b15-47f3-8e55-90f66d4e2529","externalId":"sp5mcwxrzg4tg-crowd4-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.296Z","lastModified":"2026-12-24T19:52:46.296Z","location":"http://127.0.0.1:38545/scim/v2/Users/0beb70ac-2b15-47f3-8e55-90f66d4e2529"},"userName":"sp5mcwxrzg4tg-crowd4@example.com","name":{"familyName":"Quill","givenName":"Crowd4"},"displayName":"Crowd4
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd4.mail@example.com","type":"work","primary":true}]}],"startIndex":4,"itemsPerPage":1,"totalResults":4}'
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
      - rfc.paging.walk
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=1&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"00143695-52a4-420b-9d8f-ac01b3eb45a0","externalId":"sp5mcwxrzg4tg-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.276Z","lastModified":"2026-12-24T19:52:46.276Z","location":"http://127.0.0.1:38545/scim/v2/Users/00143695-52a4-420b-9d8f-ac01b3eb45a0"},"userName":"sp5mcwxrzg4tg-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd1.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"de2acbf5-12e4-43cd-84ba-a0ebed843296","externalId":"sp5mcwxrzg4tg-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.284Z","lastModified":"2026-12-24T19:52:46.284Z","location":"http://127.0.0.1:38545/scim/v2/Users/de2acbf5-12e4-43cd-84ba-a0ebed843296"},"userName":"sp5mcwxrzg4tg-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd2.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":2,"totalResults":4}'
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
      - rfc.paging.walk
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=3&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1c90e576-256d-4024-8e1d-7a14b6ecd907","externalId":"sp5mcwxrzg4tg-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.287Z","lastModified":"2026-12-24T19:52:46.287Z","location":"http://127.0.0.1:38545/scim/v2/Users/1c90e576-256d-4024-8e1d-7a14b6ecd907"},"userName":"sp5mcwxrzg4tg-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd3.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0beb70ac-2b15-47f3-8e55-90f66d4e2529","externalId":"sp5mcwxrzg4tg-crowd4-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.296Z","lastModified":"2026-12-24T19:52:46.296Z","location":"http://127.0.0.1:38545/scim/v2/Users/0beb70ac-2b15-47f3-8e55-90f66d4e2529"},"userName":"sp5mcwxrzg4tg-crowd4@example.com","name":{"familyName":"Quill","givenName":"Crowd4"},"displayName":"Crowd4
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd4.mail@example.com","type":"work","primary":true}]}],"startIndex":3,"itemsPerPage":2,"totalResults":4}'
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
      - rfc.paging.walk
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=1&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"00143695-52a4-420b-9d8f-ac01b3eb45a0","externalId":"sp5mcwxrzg4tg-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.276Z","lastModified":"2026-12-24T19:52:46.276Z","location":"http://127.0.0.1:38545/scim/v2/Users/00143695-52a4-420b-9d8f-ac01b3eb45a0"},"userName":"sp5mcwxrzg4tg-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd1.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"de2acbf5-12e4-43cd-84ba-a0ebed843296","externalId":"sp5mcwxrzg4tg-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.284Z","lastModified":"2026-12-24T19:52:46.284Z","location":"http://127.0.0.1:38545/scim/v2/Users/de2acbf5-12e4-43cd-84ba-a0ebed843296"},"userName":"sp5mcwxrzg4tg-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd2.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1c90e576-256d-4024-8e1d-7a14b6ecd907","externalId":"sp5mcwxrzg4tg-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.287Z","lastModified":"2026-12-24T19:52:46.287Z","location":"http://127.0.0.1:38545/scim/v2/Users/1c90e576-256d-4024-8e1d-7a14b6ecd907"},"userName":"sp5mcwxrzg4tg-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd3.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":3,"totalResults":4}'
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
      - rfc.paging.walk
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=4&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0beb70ac-2b15-47f3-8e55-90f66d4e2529","externalId":"sp5mcwxrzg4tg-crowd4-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.296Z","lastModified":"2026-12-24T19:52:46.296Z","location":"http://127.0.0.1:38545/scim/v2/Users/0beb70ac-2b15-47f3-8e55-90f66d4e2529"},"userName":"sp5mcwxrzg4tg-crowd4@example.com","name":{"familyName":"Quill","givenName":"Crowd4"},"displayName":"Crowd4
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd4.mail@example.com","type":"work","primary":true}]}],"startIndex":4,"itemsPerPage":3,"totalResults":4}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx96rztc","emails":[{"primary":true,"type":"work","value":"sp5mcwx96rztc-ada.mail@example.com"}],"externalId":"sp5mcwx96rztc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx96rztc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.items-per-page
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0cd913b7-fd23-4a5a-bf34-cf2709928d21","externalId":"sp5mcwx96rztc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.756Z","lastModified":"2026-12-24T19:52:48.756Z","location":"http://127.0.0.1:38545/scim/v2/Users/0cd913b7-fd23-4a5a-bf34-cf2709928d21"},"userName":"sp5mcwx96rztc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx96rztc","active":true,"emails":[{"value":"sp5mcwx96rztc-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.response.items-per-page
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=1&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0cd913b7-fd23-4a5a-bf34-cf2709928d21","externalId":"sp5mcwx96rztc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.756Z","lastModified":"2026-12-24T19:52:48.756Z","location":"http://127.0.0.1:38545/scim/v2/Users/0cd913b7-fd23-4a5a-bf34-cf2709928d21"},"userName":"sp5mcwx96rztc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx96rztc","active":true,"emails":[{"value":"sp5mcwx96rztc-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":2,"totalResults":1}'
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
      - rfc.response.items-per-page
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=1&count=50&filter=userName%20eq%20%22sp5mcwx96rztc-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0cd913b7-fd23-4a5a-bf34-cf2709928d21","externalId":"sp5mcwx96rztc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:48.756Z","lastModified":"2026-12-24T19:52:48.756Z","location":"http://127.0.0.1:38545/scim/v2/Users/0cd913b7-fd23-4a5a-bf34-cf2709928d21"},"userName":"sp5mcwx96rztc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx96rztc","active":true,"emails":[{"value":"sp5mcwx96rztc-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":50,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzzq5v1","emails":[{"primary":true,"type":"work","value":"sp5mcwxzzq5v1-ada.mail@example.com"}],"externalId":"sp5mcwxzzq5v1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzzq5v1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.page-size
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40296e21-4a11-4319-89bd-4a5829ade420","externalId":"sp5mcwxzzq5v1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.489Z","lastModified":"2026-12-24T19:52:49.489Z","location":"http://127.0.0.1:38545/scim/v2/Users/40296e21-4a11-4319-89bd-4a5829ade420"},"userName":"sp5mcwxzzq5v1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzzq5v1","active":true,"emails":[{"value":"sp5mcwxzzq5v1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxzzq5v1","emails":[{"primary":true,"type":"work","value":"sp5mcwxzzq5v1-ben.mail@example.com"}],"externalId":"sp5mcwxzzq5v1-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzzq5v1-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.page-size
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cdb71dfe-e53f-4741-b8cc-bd1a160c0fec","externalId":"sp5mcwxzzq5v1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.497Z","lastModified":"2026-12-24T19:52:49.497Z","location":"http://127.0.0.1:38545/scim/v2/Users/cdb71dfe-e53f-4741-b8cc-bd1a160c0fec"},"userName":"sp5mcwxzzq5v1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxzzq5v1","active":true,"emails":[{"value":"sp5mcwxzzq5v1-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.response.page-size
    url: http://127.0.0.1:38545/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40296e21-4a11-4319-89bd-4a5829ade420","externalId":"sp5mcwxzzq5v1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.489Z","lastModified":"2026-12-24T19:52:49.489Z","location":"http://127.0.0.1:38545/scim/v2/Users/40296e21-4a11-4319-89bd-4a5829ade420"},"userName":"sp5mcwxzzq5v1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzzq5v1","active":true,"emails":[{"value":"sp5mcwxzzq5v1-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
