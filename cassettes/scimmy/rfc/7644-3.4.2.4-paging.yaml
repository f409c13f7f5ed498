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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6fa2b96f-d291-403c-8ec2-e549257cbf9b","externalId":"sp5mcwxpccah9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.076Z","lastModified":"2026-12-24T22:35:08.076Z","location":"http://127.0.0.1:43367/scim/v2/Users/6fa2b96f-d291-403c-8ec2-e549257cbf9b"},"userName":"sp5mcwxpccah9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=0&count=1&filter=userName%20eq%20%22sp5mcwxpccah9-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6fa2b96f-d291-403c-8ec2-e549257cbf9b","externalId":"sp5mcwxpccah9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.076Z","lastModified":"2026-12-24T22:35:08.076Z","location":"http://127.0.0.1:43367/scim/v2/Users/6fa2b96f-d291-403c-8ec2-e549257cbf9b"},"userName":"sp5mcwxpccah9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=-2&count=1&filter=userName%20eq%20%22sp5mcwxpccah9-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6fa2b96f-d291-403c-8ec2-e549257cbf9b","externalId":"sp5mcwxpccah9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.076Z","lastModified":"2026-12-24T22:35:08.076Z","location":"http://127.0.0.1:43367/scim/v2/Users/6fa2b96f-d291-403c-8ec2-e549257cbf9b"},"userName":"sp5mcwxpccah9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2bc23a7-96fe-4c44-95e6-63cbb3f00aff","externalId":"sp5mcwxfjbi1e-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.144Z","lastModified":"2026-12-24T22:35:11.144Z","location":"http://127.0.0.1:43367/scim/v2/Users/e2bc23a7-96fe-4c44-95e6-63cbb3f00aff"},"userName":"sp5mcwxfjbi1e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=1&count=-1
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e3ed1760-5f89-401c-acc6-a35ca454e592","externalId":"sp5mcwxdkdgj3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.101Z","lastModified":"2026-12-24T22:35:11.101Z","location":"http://127.0.0.1:43367/scim/v2/Users/e3ed1760-5f89-401c-acc6-a35ca454e592"},"userName":"sp5mcwxdkdgj3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=1&count=0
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4fc9be9f-b675-4aa8-84f4-fcc3208fa458","externalId":"sp5mcwxsvzsx8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.622Z","lastModified":"2026-12-24T22:34:50.622Z","location":"http://127.0.0.1:43367/scim/v2/Users/4fc9be9f-b675-4aa8-84f4-fcc3208fa458"},"userName":"sp5mcwxsvzsx8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0623395e-1bde-444e-ba9d-37964c472d83","externalId":"sp5mcwxsvzsx8-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.642Z","lastModified":"2026-12-24T22:34:50.642Z","location":"http://127.0.0.1:43367/scim/v2/Users/0623395e-1bde-444e-ba9d-37964c472d83"},"userName":"sp5mcwxsvzsx8-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=1&count=1&filter=userName%20eq%20%22sp5mcwxsvzsx8-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0623395e-1bde-444e-ba9d-37964c472d83","externalId":"sp5mcwxsvzsx8-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.642Z","lastModified":"2026-12-24T22:34:50.642Z","location":"http://127.0.0.1:43367/scim/v2/Users/0623395e-1bde-444e-ba9d-37964c472d83"},"userName":"sp5mcwxsvzsx8-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=1&count=1&filter=userName%20eq%20%22sp5mcwxsvzsx8-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4fc9be9f-b675-4aa8-84f4-fcc3208fa458","externalId":"sp5mcwxsvzsx8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.622Z","lastModified":"2026-12-24T22:34:50.622Z","location":"http://127.0.0.1:43367/scim/v2/Users/4fc9be9f-b675-4aa8-84f4-fcc3208fa458"},"userName":"sp5mcwxsvzsx8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce21eeb2-ba40-4252-9646-6c3b0d0c43f3","externalId":"sp5mcwxna5vou-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.232Z","lastModified":"2026-12-24T22:35:11.232Z","location":"http://127.0.0.1:43367/scim/v2/Users/ce21eeb2-ba40-4252-9646-6c3b0d0c43f3"},"userName":"sp5mcwxna5vou-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=2&count=1&filter=userName%20eq%20%22sp5mcwxna5vou-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce21eeb2-ba40-4252-9646-6c3b0d0c43f3","externalId":"sp5mcwxna5vou-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.232Z","lastModified":"2026-12-24T22:35:11.232Z","location":"http://127.0.0.1:43367/scim/v2/Users/ce21eeb2-ba40-4252-9646-6c3b0d0c43f3"},"userName":"sp5mcwxna5vou-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"48fef3c3-50ce-4149-b0c9-842bc3d30454","externalId":"sp5mcwxjv6fop-one-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.032Z","lastModified":"2026-12-24T22:34:49.032Z","location":"http://127.0.0.1:43367/scim/v2/Users/48fef3c3-50ce-4149-b0c9-842bc3d30454"},"userName":"sp5mcwxjv6fop-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6b928751-cc31-4c52-80a3-e5d53b75d06a","externalId":"sp5mcwxjv6fop-other-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.052Z","lastModified":"2026-12-24T22:34:49.052Z","location":"http://127.0.0.1:43367/scim/v2/Users/6b928751-cc31-4c52-80a3-e5d53b75d06a"},"userName":"sp5mcwxjv6fop-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=1&count=2&filter=userName%20eq%20%22sp5mcwxjv6fop-one%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"48fef3c3-50ce-4149-b0c9-842bc3d30454","externalId":"sp5mcwxjv6fop-one-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.032Z","lastModified":"2026-12-24T22:34:49.032Z","location":"http://127.0.0.1:43367/scim/v2/Users/48fef3c3-50ce-4149-b0c9-842bc3d30454"},"userName":"sp5mcwxjv6fop-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=1&count=2&filter=userName%20eq%20%22sp5mcwxjv6fop%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d2b524f1-14a9-48b8-a566-d9fc2a5b261e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:49.143Z","lastModified":"2026-12-24T22:34:49.143Z","location":"http://127.0.0.1:43367/scim/v2/Groups/d2b524f1-14a9-48b8-a566-d9fc2a5b261e"},"displayName":"sp5mcwxrxacg9-one"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"02b47dba-0be7-435a-bde2-b05dca0f5a54","meta":{"resourceType":"Group","created":"2026-12-24T22:34:49.168Z","lastModified":"2026-12-24T22:34:49.168Z","location":"http://127.0.0.1:43367/scim/v2/Groups/02b47dba-0be7-435a-bde2-b05dca0f5a54"},"displayName":"sp5mcwxrxacg9-other"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?startIndex=1&count=2&filter=displayName%20eq%20%22sp5mcwxrxacg9-one%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d2b524f1-14a9-48b8-a566-d9fc2a5b261e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:49.143Z","lastModified":"2026-12-24T22:34:49.143Z","location":"http://127.0.0.1:43367/scim/v2/Groups/d2b524f1-14a9-48b8-a566-d9fc2a5b261e"},"displayName":"sp5mcwxrxacg9-one"}],"startIndex":1,"itemsPerPage":2,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?startIndex=1&count=2&filter=displayName%20eq%20%22sp5mcwxrxacg9%40example.com%22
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"012104bb-a922-4445-93bc-ece646267269","meta":{"resourceType":"Group","created":"2026-12-24T22:35:20.410Z","lastModified":"2026-12-24T22:35:20.410Z","location":"http://127.0.0.1:43367/scim/v2/Groups/012104bb-a922-4445-93bc-ece646267269"},"displayName":"sp5mcwxu6m21a-one"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"aa1aca60-ca17-4bb1-b220-51c8f7b3f09c","meta":{"resourceType":"Group","created":"2026-12-24T22:35:20.419Z","lastModified":"2026-12-24T22:35:20.419Z","location":"http://127.0.0.1:43367/scim/v2/Groups/aa1aca60-ca17-4bb1-b220-51c8f7b3f09c"},"displayName":"sp5mcwxu6m21a-two"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"012104bb-a922-4445-93bc-ece646267269","meta":{"resourceType":"Group","created":"2026-12-24T22:35:20.410Z","lastModified":"2026-12-24T22:35:20.410Z","location":"http://127.0.0.1:43367/scim/v2/Groups/012104bb-a922-4445-93bc-ece646267269"},"displayName":"sp5mcwxu6m21a-one"}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?startIndex=2&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"aa1aca60-ca17-4bb1-b220-51c8f7b3f09c","meta":{"resourceType":"Group","created":"2026-12-24T22:35:20.419Z","lastModified":"2026-12-24T22:35:20.419Z","location":"http://127.0.0.1:43367/scim/v2/Groups/aa1aca60-ca17-4bb1-b220-51c8f7b3f09c"},"displayName":"sp5mcwxu6m21a-two"}],"startIndex":2,"itemsPerPage":2,"totalResults":2}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b62ae265-a7f2-44a4-96ab-ad427a18f31a","meta":{"resourceType":"Group","created":"2026-12-24T22:34:53.748Z","lastModified":"2026-12-24T22:34:53.748Z","location":"http://127.0.0.1:43367/scim/v2/Groups/b62ae265-a7f2-44a4-96ab-ad427a18f31a"},"displayName":"sp5mcwxc88agw-one"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"29ef5d4b-5f21-4179-b760-52c1a83fdc39","meta":{"resourceType":"Group","created":"2026-12-24T22:34:53.771Z","lastModified":"2026-12-24T22:34:53.771Z","location":"http://127.0.0.1:43367/scim/v2/Groups/29ef5d4b-5f21-4179-b760-52c1a83fdc39"},"displayName":"sp5mcwxc88agw-two"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b62ae265-a7f2-44a4-96ab-ad427a18f31a","meta":{"resourceType":"Group","created":"2026-12-24T22:34:53.748Z","lastModified":"2026-12-24T22:34:53.748Z","location":"http://127.0.0.1:43367/scim/v2/Groups/b62ae265-a7f2-44a4-96ab-ad427a18f31a"},"displayName":"sp5mcwxc88agw-one"}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f61397e2-1ae5-45da-b7ef-57af9c9e30fd","meta":{"resourceType":"Group","created":"2026-12-24T22:34:46.936Z","lastModified":"2026-12-24T22:34:46.936Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f61397e2-1ae5-45da-b7ef-57af9c9e30fd"},"displayName":"sp5mcwx88mhlv-crowd1"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d5cb43c4-9aca-49d5-8bed-c0a99f47d608","meta":{"resourceType":"Group","created":"2026-12-24T22:34:46.951Z","lastModified":"2026-12-24T22:34:46.951Z","location":"http://127.0.0.1:43367/scim/v2/Groups/d5cb43c4-9aca-49d5-8bed-c0a99f47d608"},"displayName":"sp5mcwx88mhlv-crowd2"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e656ff7c-f1c9-4f38-8044-2b55647c3b2d","meta":{"resourceType":"Group","created":"2026-12-24T22:34:46.980Z","lastModified":"2026-12-24T22:34:46.980Z","location":"http://127.0.0.1:43367/scim/v2/Groups/e656ff7c-f1c9-4f38-8044-2b55647c3b2d"},"displayName":"sp5mcwx88mhlv-crowd3"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"65129c89-d540-48a8-a1f8-b07204f21e6e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:47.000Z","lastModified":"2026-12-24T22:34:47.000Z","location":"http://127.0.0.1:43367/scim/v2/Groups/65129c89-d540-48a8-a1f8-b07204f21e6e"},"displayName":"sp5mcwx88mhlv-crowd4"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f61397e2-1ae5-45da-b7ef-57af9c9e30fd","meta":{"resourceType":"Group","created":"2026-12-24T22:34:46.936Z","lastModified":"2026-12-24T22:34:46.936Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f61397e2-1ae5-45da-b7ef-57af9c9e30fd"},"displayName":"sp5mcwx88mhlv-crowd1"}],"startIndex":1,"itemsPerPage":1,"totalResults":4}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d5cb43c4-9aca-49d5-8bed-c0a99f47d608","meta":{"resourceType":"Group","created":"2026-12-24T22:34:46.951Z","lastModified":"2026-12-24T22:34:46.951Z","location":"http://127.0.0.1:43367/scim/v2/Groups/d5cb43c4-9aca-49d5-8bed-c0a99f47d608"},"displayName":"sp5mcwx88mhlv-crowd2"}],"startIndex":2,"itemsPerPage":1,"totalResults":4}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=3&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e656ff7c-f1c9-4f38-8044-2b55647c3b2d","meta":{"resourceType":"Group","created":"2026-12-24T22:34:46.980Z","lastModified":"2026-12-24T22:34:46.980Z","location":"http://127.0.0.1:43367/scim/v2/Groups/e656ff7c-f1c9-4f38-8044-2b55647c3b2d"},"displayName":"sp5mcwx88mhlv-crowd3"}],"startIndex":3,"itemsPerPage":1,"totalResults":4}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=4&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"65129c89-d540-48a8-a1f8-b07204f21e6e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:47.000Z","lastModified":"2026-12-24T22:34:47.000Z","location":"http://127.0.0.1:43367/scim/v2/Groups/65129c89-d540-48a8-a1f8-b07204f21e6e"},"displayName":"sp5mcwx88mhlv-crowd4"}],"startIndex":4,"itemsPerPage":1,"totalResults":4}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=1&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f61397e2-1ae5-45da-b7ef-57af9c9e30fd","meta":{"resourceType":"Group","created":"2026-12-24T22:34:46.936Z","lastModified":"2026-12-24T22:34:46.936Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f61397e2-1ae5-45da-b7ef-57af9c9e30fd"},"displayName":"sp5mcwx88mhlv-crowd1"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d5cb43c4-9aca-49d5-8bed-c0a99f47d608","meta":{"resourceType":"Group","created":"2026-12-24T22:34:46.951Z","lastModified":"2026-12-24T22:34:46.951Z","location":"http://127.0.0.1:43367/scim/v2/Groups/d5cb43c4-9aca-49d5-8bed-c0a99f47d608"},"displayName":"sp5mcwx88mhlv-crowd2"}],"startIndex":1,"itemsPerPage":2,"totalResults":4}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=3&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e656ff7c-f1c9-4f38-8044-2b55647c3b2d","meta":{"resourceType":"Group","created":"2026-12-24T22:34:46.980Z","lastModified":"2026-12-24T22:34:46.980Z","location":"http://127.0.0.1:43367/scim/v2/Groups/e656ff7c-f1c9-4f38-8044-2b55647c3b2d"},"displayName":"sp5mcwx88mhlv-crowd3"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"65129c89-d540-48a8-a1f8-b07204f21e6e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:47.000Z","lastModified":"2026-12-24T22:34:47.000Z","location":"http://127.0.0.1:43367/scim/v2/Groups/65129c89-d540-48a8-a1f8-b07204f21e6e"},"displayName":"sp5mcwx88mhlv-crowd4"}],"startIndex":3,"itemsPerPage":2,"totalResults":4}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=1&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f61397e2-1ae5-45da-b7ef-57af9c9e30fd","meta":{"resourceType":"Group","created":"2026-12-24T22:34:46.936Z","lastModified":"2026-12-24T22:34:46.936Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f61397e2-1ae5-45da-b7ef-57af9c9e30fd"},"displayName":"sp5mcwx88mhlv-crowd1"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d5cb43c4-9aca-49d5-8bed-c0a99f47d608","meta":{"resourceType":"Group","created":"2026-12-24T22:34:46.951Z","lastModified":"2026-12-24T22:34:46.951Z","location":"http://127.0.0.1:43367/scim/v2/Groups/d5cb43c4-9aca-49d5-8bed-c0a99f47d608"},"displayName":"sp5mcwx88mhlv-crowd2"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e656ff7c-f1c9-4f38-8044-2b55647c3b2d","meta":{"resourceType":"Group","created":"2026-12-24T22:34:46.980Z","lastModified":"2026-12-24T22:34:46.980Z","location":"http://127.0.0.1:43367/scim/v2/Groups/e656ff7c-f1c9-4f38-8044-2b55647c3b2d"},"displayName":"sp5mcwx88mhlv-crowd3"}],"startIndex":1,"itemsPerPage":3,"totalResults":4}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=4&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"65129c89-d540-48a8-a1f8-b07204f21e6e","meta":{"resourceType":"Group","created":"2026-12-24T22:34:47.000Z","lastModified":"2026-12-24T22:34:47.000Z","location":"http://127.0.0.1:43367/scim/v2/Groups/65129c89-d540-48a8-a1f8-b07204f21e6e"},"displayName":"sp5mcwx88mhlv-crowd4"}],"startIndex":4,"itemsPerPage":3,"totalResults":4}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0a07804c-a21d-47ec-b21f-58625a1a1913","externalId":"sp5mcwx492gl5-one-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.304Z","lastModified":"2026-12-24T22:35:20.304Z","location":"http://127.0.0.1:43367/scim/v2/Users/0a07804c-a21d-47ec-b21f-58625a1a1913"},"userName":"sp5mcwx492gl5-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2899a342-7e2f-46e1-9c77-8d06ceaf29ea","externalId":"sp5mcwx492gl5-two-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.327Z","lastModified":"2026-12-24T22:35:20.327Z","location":"http://127.0.0.1:43367/scim/v2/Users/2899a342-7e2f-46e1-9c77-8d06ceaf29ea"},"userName":"sp5mcwx492gl5-two@example.com","name":{"familyName":"Quill","givenName":"Two"},"displayName":"Two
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0a07804c-a21d-47ec-b21f-58625a1a1913","externalId":"sp5mcwx492gl5-one-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.304Z","lastModified":"2026-12-24T22:35:20.304Z","location":"http://127.0.0.1:43367/scim/v2/Users/0a07804c-a21d-47ec-b21f-58625a1a1913"},"userName":"sp5mcwx492gl5-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=2&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2899a342-7e2f-46e1-9c77-8d06ceaf29ea","externalId":"sp5mcwx492gl5-two-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.327Z","lastModified":"2026-12-24T22:35:20.327Z","location":"http://127.0.0.1:43367/scim/v2/Users/2899a342-7e2f-46e1-9c77-8d06ceaf29ea"},"userName":"sp5mcwx492gl5-two@example.com","name":{"familyName":"Quill","givenName":"Two"},"displayName":"Two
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"09bf8abe-f2c2-47bd-b4f6-4a6ffa94ada2","externalId":"sp5mcwxqxesz9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.016Z","lastModified":"2026-12-24T22:35:20.016Z","location":"http://127.0.0.1:43367/scim/v2/Users/09bf8abe-f2c2-47bd-b4f6-4a6ffa94ada2"},"userName":"sp5mcwxqxesz9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"01da23af-426f-4767-bb84-eca281ff6700","externalId":"sp5mcwxqxesz9-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.036Z","lastModified":"2026-12-24T22:35:20.036Z","location":"http://127.0.0.1:43367/scim/v2/Users/01da23af-426f-4767-bb84-eca281ff6700"},"userName":"sp5mcwxqxesz9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8bcd7698-9a47-4e35-948c-4f167e65a69f","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.047Z","lastModified":"2026-12-24T22:35:20.047Z","location":"http://127.0.0.1:43367/scim/v2/Users/8bcd7698-9a47-4e35-948c-4f167e65a69f"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=1&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"09bf8abe-f2c2-47bd-b4f6-4a6ffa94ada2","externalId":"sp5mcwxqxesz9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.016Z","lastModified":"2026-12-24T22:35:20.016Z","location":"http://127.0.0.1:43367/scim/v2/Users/09bf8abe-f2c2-47bd-b4f6-4a6ffa94ada2"},"userName":"sp5mcwxqxesz9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"01da23af-426f-4767-bb84-eca281ff6700","externalId":"sp5mcwxqxesz9-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.036Z","lastModified":"2026-12-24T22:35:20.036Z","location":"http://127.0.0.1:43367/scim/v2/Users/01da23af-426f-4767-bb84-eca281ff6700"},"userName":"sp5mcwxqxesz9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8bcd7698-9a47-4e35-948c-4f167e65a69f","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.047Z","lastModified":"2026-12-24T22:35:20.047Z","location":"http://127.0.0.1:43367/scim/v2/Users/8bcd7698-9a47-4e35-948c-4f167e65a69f"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=2&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"01da23af-426f-4767-bb84-eca281ff6700","externalId":"sp5mcwxqxesz9-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.036Z","lastModified":"2026-12-24T22:35:20.036Z","location":"http://127.0.0.1:43367/scim/v2/Users/01da23af-426f-4767-bb84-eca281ff6700"},"userName":"sp5mcwxqxesz9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8bcd7698-9a47-4e35-948c-4f167e65a69f","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.047Z","lastModified":"2026-12-24T22:35:20.047Z","location":"http://127.0.0.1:43367/scim/v2/Users/8bcd7698-9a47-4e35-948c-4f167e65a69f"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=3&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8bcd7698-9a47-4e35-948c-4f167e65a69f","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.047Z","lastModified":"2026-12-24T22:35:20.047Z","location":"http://127.0.0.1:43367/scim/v2/Users/8bcd7698-9a47-4e35-948c-4f167e65a69f"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=1&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"09bf8abe-f2c2-47bd-b4f6-4a6ffa94ada2","externalId":"sp5mcwxqxesz9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.016Z","lastModified":"2026-12-24T22:35:20.016Z","location":"http://127.0.0.1:43367/scim/v2/Users/09bf8abe-f2c2-47bd-b4f6-4a6ffa94ada2"},"userName":"sp5mcwxqxesz9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"01da23af-426f-4767-bb84-eca281ff6700","externalId":"sp5mcwxqxesz9-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.036Z","lastModified":"2026-12-24T22:35:20.036Z","location":"http://127.0.0.1:43367/scim/v2/Users/01da23af-426f-4767-bb84-eca281ff6700"},"userName":"sp5mcwxqxesz9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8bcd7698-9a47-4e35-948c-4f167e65a69f","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.047Z","lastModified":"2026-12-24T22:35:20.047Z","location":"http://127.0.0.1:43367/scim/v2/Users/8bcd7698-9a47-4e35-948c-4f167e65a69f"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=second&count=1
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88c064bd-b0a9-4728-8e75-153425276a1c","externalId":"sp5mcwxotdfc7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.195Z","lastModified":"2026-12-24T22:35:20.195Z","location":"http://127.0.0.1:43367/scim/v2/Users/88c064bd-b0a9-4728-8e75-153425276a1c"},"userName":"sp5mcwxotdfc7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88c064bd-b0a9-4728-8e75-153425276a1c","externalId":"sp5mcwxotdfc7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.195Z","lastModified":"2026-12-24T22:35:20.195Z","location":"http://127.0.0.1:43367/scim/v2/Users/88c064bd-b0a9-4728-8e75-153425276a1c"},"userName":"sp5mcwxotdfc7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=2&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88c064bd-b0a9-4728-8e75-153425276a1c","externalId":"sp5mcwxotdfc7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.195Z","lastModified":"2026-12-24T22:35:20.195Z","location":"http://127.0.0.1:43367/scim/v2/Users/88c064bd-b0a9-4728-8e75-153425276a1c"},"userName":"sp5mcwxotdfc7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a56fadf7-8bef-404c-bfed-168b9674242d","externalId":"sp5mcwxh1khj8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.499Z","lastModified":"2026-12-24T22:35:20.499Z","location":"http://127.0.0.1:43367/scim/v2/Users/a56fadf7-8bef-404c-bfed-168b9674242d"},"userName":"sp5mcwxh1khj8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"befe55dd-41fd-4f51-b734-60183a8e192d","externalId":"sp5mcwxh1khj8-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.527Z","lastModified":"2026-12-24T22:35:20.527Z","location":"http://127.0.0.1:43367/scim/v2/Users/befe55dd-41fd-4f51-b734-60183a8e192d"},"userName":"sp5mcwxh1khj8-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a56fadf7-8bef-404c-bfed-168b9674242d","externalId":"sp5mcwxh1khj8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.499Z","lastModified":"2026-12-24T22:35:20.499Z","location":"http://127.0.0.1:43367/scim/v2/Users/a56fadf7-8bef-404c-bfed-168b9674242d"},"userName":"sp5mcwxh1khj8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"befe55dd-41fd-4f51-b734-60183a8e192d","externalId":"sp5mcwxh1khj8-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:20.527Z","lastModified":"2026-12-24T22:35:20.527Z","location":"http://127.0.0.1:43367/scim/v2/Users/befe55dd-41fd-4f51-b734-60183a8e192d"},"userName":"sp5mcwxh1khj8-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"971eb57c-5559-4b2e-abb1-52256e733d83","externalId":"sp5mcwxfoabbf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:04.332Z","lastModified":"2026-12-24T22:35:04.332Z","location":"http://127.0.0.1:43367/scim/v2/Users/971eb57c-5559-4b2e-abb1-52256e733d83"},"userName":"sp5mcwxfoabbf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=1&filter=userName%20eq%20%22sp5mcwxfoabbf-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"971eb57c-5559-4b2e-abb1-52256e733d83","externalId":"sp5mcwxfoabbf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:04.332Z","lastModified":"2026-12-24T22:35:04.332Z","location":"http://127.0.0.1:43367/scim/v2/Users/971eb57c-5559-4b2e-abb1-52256e733d83"},"userName":"sp5mcwxfoabbf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=2&filter=userName%20eq%20%22sp5mcwxfoabbf-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"971eb57c-5559-4b2e-abb1-52256e733d83","externalId":"sp5mcwxfoabbf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:04.332Z","lastModified":"2026-12-24T22:35:04.332Z","location":"http://127.0.0.1:43367/scim/v2/Users/971eb57c-5559-4b2e-abb1-52256e733d83"},"userName":"sp5mcwxfoabbf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c209bd63-6e53-46a7-ad82-5037742bedda","externalId":"sp5mcwxksljjt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.054Z","lastModified":"2026-12-24T22:35:11.054Z","location":"http://127.0.0.1:43367/scim/v2/Users/c209bd63-6e53-46a7-ad82-5037742bedda"},"userName":"sp5mcwxksljjt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=-2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c209bd63-6e53-46a7-ad82-5037742bedda","externalId":"sp5mcwxksljjt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.054Z","lastModified":"2026-12-24T22:35:11.054Z","location":"http://127.0.0.1:43367/scim/v2/Users/c209bd63-6e53-46a7-ad82-5037742bedda"},"userName":"sp5mcwxksljjt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cf7a6404-9cae-4685-b1a5-92e3a78e66a0","externalId":"sp5mcwx8wln3k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.995Z","lastModified":"2026-12-24T22:35:10.995Z","location":"http://127.0.0.1:43367/scim/v2/Users/cf7a6404-9cae-4685-b1a5-92e3a78e66a0"},"userName":"sp5mcwx8wln3k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=0&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cf7a6404-9cae-4685-b1a5-92e3a78e66a0","externalId":"sp5mcwx8wln3k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.995Z","lastModified":"2026-12-24T22:35:10.995Z","location":"http://127.0.0.1:43367/scim/v2/Users/cf7a6404-9cae-4685-b1a5-92e3a78e66a0"},"userName":"sp5mcwx8wln3k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cdf9bbcf-e2ca-457c-a20a-13a8333c0e75","externalId":"sp5mcwxirwevl-one-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.670Z","lastModified":"2026-12-24T22:34:53.670Z","location":"http://127.0.0.1:43367/scim/v2/Users/cdf9bbcf-e2ca-457c-a20a-13a8333c0e75"},"userName":"sp5mcwxirwevl-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"686cb164-a382-4a60-9031-cc4140253c55","externalId":"sp5mcwxirwevl-two-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.681Z","lastModified":"2026-12-24T22:34:53.681Z","location":"http://127.0.0.1:43367/scim/v2/Users/686cb164-a382-4a60-9031-cc4140253c55"},"userName":"sp5mcwxirwevl-two@example.com","name":{"familyName":"Quill","givenName":"Two"},"displayName":"Two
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cdf9bbcf-e2ca-457c-a20a-13a8333c0e75","externalId":"sp5mcwxirwevl-one-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.670Z","lastModified":"2026-12-24T22:34:53.670Z","location":"http://127.0.0.1:43367/scim/v2/Users/cdf9bbcf-e2ca-457c-a20a-13a8333c0e75"},"userName":"sp5mcwxirwevl-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"334f2277-6cd4-4a97-8100-dd8e7ef64860","externalId":"sp5mcwxrzg4tg-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.584Z","lastModified":"2026-12-24T22:34:46.584Z","location":"http://127.0.0.1:43367/scim/v2/Users/334f2277-6cd4-4a97-8100-dd8e7ef64860"},"userName":"sp5mcwxrzg4tg-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8165038b-ddad-42ed-816c-2f2378ace0be","externalId":"sp5mcwxrzg4tg-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.604Z","lastModified":"2026-12-24T22:34:46.604Z","location":"http://127.0.0.1:43367/scim/v2/Users/8165038b-ddad-42ed-816c-2f2378ace0be"},"userName":"sp5mcwxrzg4tg-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca8f136d-d2c4-401e-a6fd-a4f3b382c10a","externalId":"sp5mcwxrzg4tg-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.625Z","lastModified":"2026-12-24T22:34:46.625Z","location":"http://127.0.0.1:43367/scim/v2/Users/ca8f136d-d2c4-401e-a6fd-a4f3b382c10a"},"userName":"sp5mcwxrzg4tg-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"639f667a-086d-4ba9-bb4e-76cdd87de036","externalId":"sp5mcwxrzg4tg-crowd4-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.658Z","lastModified":"2026-12-24T22:34:46.658Z","location":"http://127.0.0.1:43367/scim/v2/Users/639f667a-086d-4ba9-bb4e-76cdd87de036"},"userName":"sp5mcwxrzg4tg-crowd4@example.com","name":{"familyName":"Quill","givenName":"Crowd4"},"displayName":"Crowd4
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"334f2277-6cd4-4a97-8100-dd8e7ef64860","externalId":"sp5mcwxrzg4tg-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.584Z","lastModified":"2026-12-24T22:34:46.584Z","location":"http://127.0.0.1:43367/scim/v2/Users/334f2277-6cd4-4a97-8100-dd8e7ef64860"},"userName":"sp5mcwxrzg4tg-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8165038b-ddad-42ed-816c-2f2378ace0be","externalId":"sp5mcwxrzg4tg-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.604Z","lastModified":"2026-12-24T22:34:46.604Z","location":"http://127.0.0.1:43367/scim/v2/Users/8165038b-ddad-42ed-816c-2f2378ace0be"},"userName":"sp5mcwxrzg4tg-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=3&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca8f136d-d2c4-401e-a6fd-a4f3b382c10a","externalId":"sp5mcwxrzg4tg-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.625Z","lastModified":"2026-12-24T22:34:46.625Z","location":"http://127.0.0.1:43367/scim/v2/Users/ca8f136d-d2c4-401e-a6fd-a4f3b382c10a"},"userName":"sp5mcwxrzg4tg-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=4&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"639f667a-086d-4ba9-bb4e-76cdd87de036","externalId":"sp5mcwxrzg4tg-crowd4-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.658Z","lastModified":"2026-12-24T22:34:46.658Z","location":"http://127.0.0.1:43367/scim/v2/Users/639f667a-086d-4ba9-bb4e-76cdd87de036"},"userName":"sp5mcwxrzg4tg-crowd4@example.com","name":{"familyName":"Quill","givenName":"Crowd4"},"displayName":"Crowd4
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=1&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"334f2277-6cd4-4a97-8100-dd8e7ef64860","externalId":"sp5mcwxrzg4tg-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.584Z","lastModified":"2026-12-24T22:34:46.584Z","location":"http://127.0.0.1:43367/scim/v2/Users/334f2277-6cd4-4a97-8100-dd8e7ef64860"},"userName":"sp5mcwxrzg4tg-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd1.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8165038b-ddad-42ed-816c-2f2378ace0be","externalId":"sp5mcwxrzg4tg-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.604Z","lastModified":"2026-12-24T22:34:46.604Z","location":"http://127.0.0.1:43367/scim/v2/Users/8165038b-ddad-42ed-816c-2f2378ace0be"},"userName":"sp5mcwxrzg4tg-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=3&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca8f136d-d2c4-401e-a6fd-a4f3b382c10a","externalId":"sp5mcwxrzg4tg-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.625Z","lastModified":"2026-12-24T22:34:46.625Z","location":"http://127.0.0.1:43367/scim/v2/Users/ca8f136d-d2c4-401e-a6fd-a4f3b382c10a"},"userName":"sp5mcwxrzg4tg-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd3.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"639f667a-086d-4ba9-bb4e-76cdd87de036","externalId":"sp5mcwxrzg4tg-crowd4-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.658Z","lastModified":"2026-12-24T22:34:46.658Z","location":"http://127.0.0.1:43367/scim/v2/Users/639f667a-086d-4ba9-bb4e-76cdd87de036"},"userName":"sp5mcwxrzg4tg-crowd4@example.com","name":{"familyName":"Quill","givenName":"Crowd4"},"displayName":"Crowd4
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=1&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"334f2277-6cd4-4a97-8100-dd8e7ef64860","externalId":"sp5mcwxrzg4tg-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.584Z","lastModified":"2026-12-24T22:34:46.584Z","location":"http://127.0.0.1:43367/scim/v2/Users/334f2277-6cd4-4a97-8100-dd8e7ef64860"},"userName":"sp5mcwxrzg4tg-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd1.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8165038b-ddad-42ed-816c-2f2378ace0be","externalId":"sp5mcwxrzg4tg-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.604Z","lastModified":"2026-12-24T22:34:46.604Z","location":"http://127.0.0.1:43367/scim/v2/Users/8165038b-ddad-42ed-816c-2f2378ace0be"},"userName":"sp5mcwxrzg4tg-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd2.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca8f136d-d2c4-401e-a6fd-a4f3b382c10a","externalId":"sp5mcwxrzg4tg-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.625Z","lastModified":"2026-12-24T22:34:46.625Z","location":"http://127.0.0.1:43367/scim/v2/Users/ca8f136d-d2c4-401e-a6fd-a4f3b382c10a"},"userName":"sp5mcwxrzg4tg-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=4&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"639f667a-086d-4ba9-bb4e-76cdd87de036","externalId":"sp5mcwxrzg4tg-crowd4-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:46.658Z","lastModified":"2026-12-24T22:34:46.658Z","location":"http://127.0.0.1:43367/scim/v2/Users/639f667a-086d-4ba9-bb4e-76cdd87de036"},"userName":"sp5mcwxrzg4tg-crowd4@example.com","name":{"familyName":"Quill","givenName":"Crowd4"},"displayName":"Crowd4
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2e23124-5233-4beb-8d2f-1a04de64baf8","externalId":"sp5mcwx96rztc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.632Z","lastModified":"2026-12-24T22:34:53.632Z","location":"http://127.0.0.1:43367/scim/v2/Users/a2e23124-5233-4beb-8d2f-1a04de64baf8"},"userName":"sp5mcwx96rztc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=1&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2e23124-5233-4beb-8d2f-1a04de64baf8","externalId":"sp5mcwx96rztc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.632Z","lastModified":"2026-12-24T22:34:53.632Z","location":"http://127.0.0.1:43367/scim/v2/Users/a2e23124-5233-4beb-8d2f-1a04de64baf8"},"userName":"sp5mcwx96rztc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=1&count=50&filter=userName%20eq%20%22sp5mcwx96rztc-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2e23124-5233-4beb-8d2f-1a04de64baf8","externalId":"sp5mcwx96rztc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:53.632Z","lastModified":"2026-12-24T22:34:53.632Z","location":"http://127.0.0.1:43367/scim/v2/Users/a2e23124-5233-4beb-8d2f-1a04de64baf8"},"userName":"sp5mcwx96rztc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f7fbfd5-b2ca-4e3d-afbf-8803eaaea8d4","externalId":"sp5mcwxzzq5v1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.142Z","lastModified":"2026-12-24T22:34:55.142Z","location":"http://127.0.0.1:43367/scim/v2/Users/4f7fbfd5-b2ca-4e3d-afbf-8803eaaea8d4"},"userName":"sp5mcwxzzq5v1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3de06940-4c1b-4356-b1c3-6d21ca84205b","externalId":"sp5mcwxzzq5v1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.156Z","lastModified":"2026-12-24T22:34:55.156Z","location":"http://127.0.0.1:43367/scim/v2/Users/3de06940-4c1b-4356-b1c3-6d21ca84205b"},"userName":"sp5mcwxzzq5v1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f7fbfd5-b2ca-4e3d-afbf-8803eaaea8d4","externalId":"sp5mcwxzzq5v1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.142Z","lastModified":"2026-12-24T22:34:55.142Z","location":"http://127.0.0.1:43367/scim/v2/Users/4f7fbfd5-b2ca-4e3d-afbf-8803eaaea8d4"},"userName":"sp5mcwxzzq5v1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzzq5v1","active":true,"emails":[{"value":"sp5mcwxzzq5v1-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
