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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd5069f3-44b8-4015-99db-641f9a0a5efb","externalId":"sp5mcwxpccah9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.635Z","lastModified":"2026-12-24T20:43:37.635Z","location":"http://127.0.0.1:37625/scim/v2/Users/cd5069f3-44b8-4015-99db-641f9a0a5efb"},"userName":"sp5mcwxpccah9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=0&count=1&filter=userName%20eq%20%22sp5mcwxpccah9-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd5069f3-44b8-4015-99db-641f9a0a5efb","externalId":"sp5mcwxpccah9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.635Z","lastModified":"2026-12-24T20:43:37.635Z","location":"http://127.0.0.1:37625/scim/v2/Users/cd5069f3-44b8-4015-99db-641f9a0a5efb"},"userName":"sp5mcwxpccah9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=-2&count=1&filter=userName%20eq%20%22sp5mcwxpccah9-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd5069f3-44b8-4015-99db-641f9a0a5efb","externalId":"sp5mcwxpccah9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.635Z","lastModified":"2026-12-24T20:43:37.635Z","location":"http://127.0.0.1:37625/scim/v2/Users/cd5069f3-44b8-4015-99db-641f9a0a5efb"},"userName":"sp5mcwxpccah9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f5f329f4-bb90-446a-b050-13f241ca633a","externalId":"sp5mcwxfjbi1e-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.500Z","lastModified":"2026-12-24T20:43:38.500Z","location":"http://127.0.0.1:37625/scim/v2/Users/f5f329f4-bb90-446a-b050-13f241ca633a"},"userName":"sp5mcwxfjbi1e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=1&count=-1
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7f7f0557-cd55-4133-9d56-009f57e61ef3","externalId":"sp5mcwxdkdgj3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.487Z","lastModified":"2026-12-24T20:43:38.487Z","location":"http://127.0.0.1:37625/scim/v2/Users/7f7f0557-cd55-4133-9d56-009f57e61ef3"},"userName":"sp5mcwxdkdgj3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=1&count=0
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b1892cd3-0ffe-4741-9df0-6ea16e790d90","externalId":"sp5mcwxsvzsx8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.034Z","lastModified":"2026-12-24T20:43:34.034Z","location":"http://127.0.0.1:37625/scim/v2/Users/b1892cd3-0ffe-4741-9df0-6ea16e790d90"},"userName":"sp5mcwxsvzsx8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f01b0465-d372-4caf-8e0f-5a26cb1f94ef","externalId":"sp5mcwxsvzsx8-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.037Z","lastModified":"2026-12-24T20:43:34.037Z","location":"http://127.0.0.1:37625/scim/v2/Users/f01b0465-d372-4caf-8e0f-5a26cb1f94ef"},"userName":"sp5mcwxsvzsx8-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=1&count=1&filter=userName%20eq%20%22sp5mcwxsvzsx8-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f01b0465-d372-4caf-8e0f-5a26cb1f94ef","externalId":"sp5mcwxsvzsx8-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.037Z","lastModified":"2026-12-24T20:43:34.037Z","location":"http://127.0.0.1:37625/scim/v2/Users/f01b0465-d372-4caf-8e0f-5a26cb1f94ef"},"userName":"sp5mcwxsvzsx8-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=1&count=1&filter=userName%20eq%20%22sp5mcwxsvzsx8-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b1892cd3-0ffe-4741-9df0-6ea16e790d90","externalId":"sp5mcwxsvzsx8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.034Z","lastModified":"2026-12-24T20:43:34.034Z","location":"http://127.0.0.1:37625/scim/v2/Users/b1892cd3-0ffe-4741-9df0-6ea16e790d90"},"userName":"sp5mcwxsvzsx8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a92ee71c-e1e3-463b-bb38-bfe73d2cc553","externalId":"sp5mcwxna5vou-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.512Z","lastModified":"2026-12-24T20:43:38.512Z","location":"http://127.0.0.1:37625/scim/v2/Users/a92ee71c-e1e3-463b-bb38-bfe73d2cc553"},"userName":"sp5mcwxna5vou-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=2&count=1&filter=userName%20eq%20%22sp5mcwxna5vou-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a92ee71c-e1e3-463b-bb38-bfe73d2cc553","externalId":"sp5mcwxna5vou-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.512Z","lastModified":"2026-12-24T20:43:38.512Z","location":"http://127.0.0.1:37625/scim/v2/Users/a92ee71c-e1e3-463b-bb38-bfe73d2cc553"},"userName":"sp5mcwxna5vou-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fdef52f9-0337-48f8-be42-4e29ea6b2959","externalId":"sp5mcwxjv6fop-one-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.872Z","lastModified":"2026-12-24T20:43:33.872Z","location":"http://127.0.0.1:37625/scim/v2/Users/fdef52f9-0337-48f8-be42-4e29ea6b2959"},"userName":"sp5mcwxjv6fop-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c5a61a09-70b7-4617-a17d-8e3863c47b6e","externalId":"sp5mcwxjv6fop-other-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.874Z","lastModified":"2026-12-24T20:43:33.874Z","location":"http://127.0.0.1:37625/scim/v2/Users/c5a61a09-70b7-4617-a17d-8e3863c47b6e"},"userName":"sp5mcwxjv6fop-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=1&count=2&filter=userName%20eq%20%22sp5mcwxjv6fop-one%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fdef52f9-0337-48f8-be42-4e29ea6b2959","externalId":"sp5mcwxjv6fop-one-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.872Z","lastModified":"2026-12-24T20:43:33.872Z","location":"http://127.0.0.1:37625/scim/v2/Users/fdef52f9-0337-48f8-be42-4e29ea6b2959"},"userName":"sp5mcwxjv6fop-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=1&count=2&filter=userName%20eq%20%22sp5mcwxjv6fop%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dc7110f5-f98f-4e56-af66-91c537b2874b","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.879Z","lastModified":"2026-12-24T20:43:33.879Z","location":"http://127.0.0.1:37625/scim/v2/Groups/dc7110f5-f98f-4e56-af66-91c537b2874b"},"displayName":"sp5mcwxrxacg9-one"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5a88f0dc-3cff-41ba-8344-9956fcf36b86","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.880Z","lastModified":"2026-12-24T20:43:33.880Z","location":"http://127.0.0.1:37625/scim/v2/Groups/5a88f0dc-3cff-41ba-8344-9956fcf36b86"},"displayName":"sp5mcwxrxacg9-other"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?startIndex=1&count=2&filter=displayName%20eq%20%22sp5mcwxrxacg9-one%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dc7110f5-f98f-4e56-af66-91c537b2874b","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.879Z","lastModified":"2026-12-24T20:43:33.879Z","location":"http://127.0.0.1:37625/scim/v2/Groups/dc7110f5-f98f-4e56-af66-91c537b2874b"},"displayName":"sp5mcwxrxacg9-one"}],"startIndex":1,"itemsPerPage":2,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?startIndex=1&count=2&filter=displayName%20eq%20%22sp5mcwxrxacg9%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9fea7830-12eb-4f66-a923-04c17bee6027","meta":{"resourceType":"Group","created":"2026-12-24T20:43:42.170Z","lastModified":"2026-12-24T20:43:42.170Z","location":"http://127.0.0.1:37625/scim/v2/Groups/9fea7830-12eb-4f66-a923-04c17bee6027"},"displayName":"sp5mcwxu6m21a-one"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a4b0ef28-9dd6-4b33-a963-b74ae430a4a0","meta":{"resourceType":"Group","created":"2026-12-24T20:43:42.175Z","lastModified":"2026-12-24T20:43:42.175Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a4b0ef28-9dd6-4b33-a963-b74ae430a4a0"},"displayName":"sp5mcwxu6m21a-two"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9fea7830-12eb-4f66-a923-04c17bee6027","meta":{"resourceType":"Group","created":"2026-12-24T20:43:42.170Z","lastModified":"2026-12-24T20:43:42.170Z","location":"http://127.0.0.1:37625/scim/v2/Groups/9fea7830-12eb-4f66-a923-04c17bee6027"},"displayName":"sp5mcwxu6m21a-one"}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?startIndex=2&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a4b0ef28-9dd6-4b33-a963-b74ae430a4a0","meta":{"resourceType":"Group","created":"2026-12-24T20:43:42.175Z","lastModified":"2026-12-24T20:43:42.175Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a4b0ef28-9dd6-4b33-a963-b74ae430a4a0"},"displayName":"sp5mcwxu6m21a-two"}],"startIndex":2,"itemsPerPage":2,"totalResults":2}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4ec29e12-dca9-4cf3-ab15-1ef6a8bde3eb","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.512Z","lastModified":"2026-12-24T20:43:34.512Z","location":"http://127.0.0.1:37625/scim/v2/Groups/4ec29e12-dca9-4cf3-ab15-1ef6a8bde3eb"},"displayName":"sp5mcwxc88agw-one"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"adffd05d-37b2-4f68-93a6-5c81aabd6916","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.515Z","lastModified":"2026-12-24T20:43:34.515Z","location":"http://127.0.0.1:37625/scim/v2/Groups/adffd05d-37b2-4f68-93a6-5c81aabd6916"},"displayName":"sp5mcwxc88agw-two"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4ec29e12-dca9-4cf3-ab15-1ef6a8bde3eb","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.512Z","lastModified":"2026-12-24T20:43:34.512Z","location":"http://127.0.0.1:37625/scim/v2/Groups/4ec29e12-dca9-4cf3-ab15-1ef6a8bde3eb"},"displayName":"sp5mcwxc88agw-one"}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7112f19f-cc73-4739-ba47-0d678b539ed2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.669Z","lastModified":"2026-12-24T20:43:33.669Z","location":"http://127.0.0.1:37625/scim/v2/Groups/7112f19f-cc73-4739-ba47-0d678b539ed2"},"displayName":"sp5mcwx88mhlv-crowd1"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9b8b4ffb-d2ce-4838-b173-012316d4867d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.671Z","lastModified":"2026-12-24T20:43:33.671Z","location":"http://127.0.0.1:37625/scim/v2/Groups/9b8b4ffb-d2ce-4838-b173-012316d4867d"},"displayName":"sp5mcwx88mhlv-crowd2"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a38c2f22-4665-48ca-bfa0-2123f18de7b4","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.671Z","lastModified":"2026-12-24T20:43:33.671Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a38c2f22-4665-48ca-bfa0-2123f18de7b4"},"displayName":"sp5mcwx88mhlv-crowd3"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"aa904c94-60f1-4fad-88b0-0debe205977e","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.672Z","lastModified":"2026-12-24T20:43:33.672Z","location":"http://127.0.0.1:37625/scim/v2/Groups/aa904c94-60f1-4fad-88b0-0debe205977e"},"displayName":"sp5mcwx88mhlv-crowd4"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7112f19f-cc73-4739-ba47-0d678b539ed2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.669Z","lastModified":"2026-12-24T20:43:33.669Z","location":"http://127.0.0.1:37625/scim/v2/Groups/7112f19f-cc73-4739-ba47-0d678b539ed2"},"displayName":"sp5mcwx88mhlv-crowd1"}],"startIndex":1,"itemsPerPage":1,"totalResults":4}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9b8b4ffb-d2ce-4838-b173-012316d4867d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.671Z","lastModified":"2026-12-24T20:43:33.671Z","location":"http://127.0.0.1:37625/scim/v2/Groups/9b8b4ffb-d2ce-4838-b173-012316d4867d"},"displayName":"sp5mcwx88mhlv-crowd2"}],"startIndex":2,"itemsPerPage":1,"totalResults":4}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=3&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a38c2f22-4665-48ca-bfa0-2123f18de7b4","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.671Z","lastModified":"2026-12-24T20:43:33.671Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a38c2f22-4665-48ca-bfa0-2123f18de7b4"},"displayName":"sp5mcwx88mhlv-crowd3"}],"startIndex":3,"itemsPerPage":1,"totalResults":4}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=4&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"aa904c94-60f1-4fad-88b0-0debe205977e","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.672Z","lastModified":"2026-12-24T20:43:33.672Z","location":"http://127.0.0.1:37625/scim/v2/Groups/aa904c94-60f1-4fad-88b0-0debe205977e"},"displayName":"sp5mcwx88mhlv-crowd4"}],"startIndex":4,"itemsPerPage":1,"totalResults":4}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=1&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7112f19f-cc73-4739-ba47-0d678b539ed2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.669Z","lastModified":"2026-12-24T20:43:33.669Z","location":"http://127.0.0.1:37625/scim/v2/Groups/7112f19f-cc73-4739-ba47-0d678b539ed2"},"displayName":"sp5mcwx88mhlv-crowd1"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9b8b4ffb-d2ce-4838-b173-012316d4867d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.671Z","lastModified":"2026-12-24T20:43:33.671Z","location":"http://127.0.0.1:37625/scim/v2/Groups/9b8b4ffb-d2ce-4838-b173-012316d4867d"},"displayName":"sp5mcwx88mhlv-crowd2"}],"startIndex":1,"itemsPerPage":2,"totalResults":4}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=3&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a38c2f22-4665-48ca-bfa0-2123f18de7b4","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.671Z","lastModified":"2026-12-24T20:43:33.671Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a38c2f22-4665-48ca-bfa0-2123f18de7b4"},"displayName":"sp5mcwx88mhlv-crowd3"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"aa904c94-60f1-4fad-88b0-0debe205977e","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.672Z","lastModified":"2026-12-24T20:43:33.672Z","location":"http://127.0.0.1:37625/scim/v2/Groups/aa904c94-60f1-4fad-88b0-0debe205977e"},"displayName":"sp5mcwx88mhlv-crowd4"}],"startIndex":3,"itemsPerPage":2,"totalResults":4}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=1&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7112f19f-cc73-4739-ba47-0d678b539ed2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.669Z","lastModified":"2026-12-24T20:43:33.669Z","location":"http://127.0.0.1:37625/scim/v2/Groups/7112f19f-cc73-4739-ba47-0d678b539ed2"},"displayName":"sp5mcwx88mhlv-crowd1"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9b8b4ffb-d2ce-4838-b173-012316d4867d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.671Z","lastModified":"2026-12-24T20:43:33.671Z","location":"http://127.0.0.1:37625/scim/v2/Groups/9b8b4ffb-d2ce-4838-b173-012316d4867d"},"displayName":"sp5mcwx88mhlv-crowd2"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a38c2f22-4665-48ca-bfa0-2123f18de7b4","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.671Z","lastModified":"2026-12-24T20:43:33.671Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a38c2f22-4665-48ca-bfa0-2123f18de7b4"},"displayName":"sp5mcwx88mhlv-crowd3"}],"startIndex":1,"itemsPerPage":3,"totalResults":4}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwx88mhlv%22&startIndex=4&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"aa904c94-60f1-4fad-88b0-0debe205977e","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.672Z","lastModified":"2026-12-24T20:43:33.672Z","location":"http://127.0.0.1:37625/scim/v2/Groups/aa904c94-60f1-4fad-88b0-0debe205977e"},"displayName":"sp5mcwx88mhlv-crowd4"}],"startIndex":4,"itemsPerPage":3,"totalResults":4}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1412e5a-60cf-41ba-a1fd-32ec4fc9f77a","externalId":"sp5mcwx492gl5-one-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.149Z","lastModified":"2026-12-24T20:43:42.149Z","location":"http://127.0.0.1:37625/scim/v2/Users/c1412e5a-60cf-41ba-a1fd-32ec4fc9f77a"},"userName":"sp5mcwx492gl5-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9358249b-686c-41a3-96bf-ab4770143c27","externalId":"sp5mcwx492gl5-two-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.151Z","lastModified":"2026-12-24T20:43:42.151Z","location":"http://127.0.0.1:37625/scim/v2/Users/9358249b-686c-41a3-96bf-ab4770143c27"},"userName":"sp5mcwx492gl5-two@example.com","name":{"familyName":"Quill","givenName":"Two"},"displayName":"Two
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1412e5a-60cf-41ba-a1fd-32ec4fc9f77a","externalId":"sp5mcwx492gl5-one-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.149Z","lastModified":"2026-12-24T20:43:42.149Z","location":"http://127.0.0.1:37625/scim/v2/Users/c1412e5a-60cf-41ba-a1fd-32ec4fc9f77a"},"userName":"sp5mcwx492gl5-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=2&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9358249b-686c-41a3-96bf-ab4770143c27","externalId":"sp5mcwx492gl5-two-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.151Z","lastModified":"2026-12-24T20:43:42.151Z","location":"http://127.0.0.1:37625/scim/v2/Users/9358249b-686c-41a3-96bf-ab4770143c27"},"userName":"sp5mcwx492gl5-two@example.com","name":{"familyName":"Quill","givenName":"Two"},"displayName":"Two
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d730c2a3-b15d-4d12-a367-9b28e912245e","externalId":"sp5mcwxqxesz9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.037Z","lastModified":"2026-12-24T20:43:42.037Z","location":"http://127.0.0.1:37625/scim/v2/Users/d730c2a3-b15d-4d12-a367-9b28e912245e"},"userName":"sp5mcwxqxesz9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"219245ad-a7b2-4142-b211-f920ac188b7c","externalId":"sp5mcwxqxesz9-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.044Z","lastModified":"2026-12-24T20:43:42.044Z","location":"http://127.0.0.1:37625/scim/v2/Users/219245ad-a7b2-4142-b211-f920ac188b7c"},"userName":"sp5mcwxqxesz9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a69f4c31-f46f-4009-8979-e8bdb3f7c10d","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.049Z","lastModified":"2026-12-24T20:43:42.049Z","location":"http://127.0.0.1:37625/scim/v2/Users/a69f4c31-f46f-4009-8979-e8bdb3f7c10d"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=1&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d730c2a3-b15d-4d12-a367-9b28e912245e","externalId":"sp5mcwxqxesz9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.037Z","lastModified":"2026-12-24T20:43:42.037Z","location":"http://127.0.0.1:37625/scim/v2/Users/d730c2a3-b15d-4d12-a367-9b28e912245e"},"userName":"sp5mcwxqxesz9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"219245ad-a7b2-4142-b211-f920ac188b7c","externalId":"sp5mcwxqxesz9-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.044Z","lastModified":"2026-12-24T20:43:42.044Z","location":"http://127.0.0.1:37625/scim/v2/Users/219245ad-a7b2-4142-b211-f920ac188b7c"},"userName":"sp5mcwxqxesz9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a69f4c31-f46f-4009-8979-e8bdb3f7c10d","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.049Z","lastModified":"2026-12-24T20:43:42.049Z","location":"http://127.0.0.1:37625/scim/v2/Users/a69f4c31-f46f-4009-8979-e8bdb3f7c10d"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=2&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"219245ad-a7b2-4142-b211-f920ac188b7c","externalId":"sp5mcwxqxesz9-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.044Z","lastModified":"2026-12-24T20:43:42.044Z","location":"http://127.0.0.1:37625/scim/v2/Users/219245ad-a7b2-4142-b211-f920ac188b7c"},"userName":"sp5mcwxqxesz9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a69f4c31-f46f-4009-8979-e8bdb3f7c10d","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.049Z","lastModified":"2026-12-24T20:43:42.049Z","location":"http://127.0.0.1:37625/scim/v2/Users/a69f4c31-f46f-4009-8979-e8bdb3f7c10d"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=3&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a69f4c31-f46f-4009-8979-e8bdb3f7c10d","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.049Z","lastModified":"2026-12-24T20:43:42.049Z","location":"http://127.0.0.1:37625/scim/v2/Users/a69f4c31-f46f-4009-8979-e8bdb3f7c10d"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=1&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d730c2a3-b15d-4d12-a367-9b28e912245e","externalId":"sp5mcwxqxesz9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.037Z","lastModified":"2026-12-24T20:43:42.037Z","location":"http://127.0.0.1:37625/scim/v2/Users/d730c2a3-b15d-4d12-a367-9b28e912245e"},"userName":"sp5mcwxqxesz9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"219245ad-a7b2-4142-b211-f920ac188b7c","externalId":"sp5mcwxqxesz9-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.044Z","lastModified":"2026-12-24T20:43:42.044Z","location":"http://127.0.0.1:37625/scim/v2/Users/219245ad-a7b2-4142-b211-f920ac188b7c"},"userName":"sp5mcwxqxesz9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxqxesz9","active":true,"emails":[{"value":"sp5mcwxqxesz9-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a69f4c31-f46f-4009-8979-e8bdb3f7c10d","externalId":"sp5mcwxqxesz9-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.049Z","lastModified":"2026-12-24T20:43:42.049Z","location":"http://127.0.0.1:37625/scim/v2/Users/a69f4c31-f46f-4009-8979-e8bdb3f7c10d"},"userName":"sp5mcwxqxesz9-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=second&count=1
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"074ff3b3-84be-471e-9b31-29dba1ac92a9","externalId":"sp5mcwxotdfc7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.104Z","lastModified":"2026-12-24T20:43:42.104Z","location":"http://127.0.0.1:37625/scim/v2/Users/074ff3b3-84be-471e-9b31-29dba1ac92a9"},"userName":"sp5mcwxotdfc7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"074ff3b3-84be-471e-9b31-29dba1ac92a9","externalId":"sp5mcwxotdfc7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.104Z","lastModified":"2026-12-24T20:43:42.104Z","location":"http://127.0.0.1:37625/scim/v2/Users/074ff3b3-84be-471e-9b31-29dba1ac92a9"},"userName":"sp5mcwxotdfc7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=2&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"074ff3b3-84be-471e-9b31-29dba1ac92a9","externalId":"sp5mcwxotdfc7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.104Z","lastModified":"2026-12-24T20:43:42.104Z","location":"http://127.0.0.1:37625/scim/v2/Users/074ff3b3-84be-471e-9b31-29dba1ac92a9"},"userName":"sp5mcwxotdfc7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78821789-198c-4480-9a2a-c5e39e1ce700","externalId":"sp5mcwxh1khj8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.186Z","lastModified":"2026-12-24T20:43:42.186Z","location":"http://127.0.0.1:37625/scim/v2/Users/78821789-198c-4480-9a2a-c5e39e1ce700"},"userName":"sp5mcwxh1khj8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d50d3175-bf67-4086-b5ba-74028b4e451d","externalId":"sp5mcwxh1khj8-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.188Z","lastModified":"2026-12-24T20:43:42.188Z","location":"http://127.0.0.1:37625/scim/v2/Users/d50d3175-bf67-4086-b5ba-74028b4e451d"},"userName":"sp5mcwxh1khj8-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78821789-198c-4480-9a2a-c5e39e1ce700","externalId":"sp5mcwxh1khj8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.186Z","lastModified":"2026-12-24T20:43:42.186Z","location":"http://127.0.0.1:37625/scim/v2/Users/78821789-198c-4480-9a2a-c5e39e1ce700"},"userName":"sp5mcwxh1khj8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d50d3175-bf67-4086-b5ba-74028b4e451d","externalId":"sp5mcwxh1khj8-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:42.188Z","lastModified":"2026-12-24T20:43:42.188Z","location":"http://127.0.0.1:37625/scim/v2/Users/d50d3175-bf67-4086-b5ba-74028b4e451d"},"userName":"sp5mcwxh1khj8-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32a1f940-98ea-44ba-bfe4-3a396b184f90","externalId":"sp5mcwxfoabbf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.915Z","lastModified":"2026-12-24T20:43:36.915Z","location":"http://127.0.0.1:37625/scim/v2/Users/32a1f940-98ea-44ba-bfe4-3a396b184f90"},"userName":"sp5mcwxfoabbf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=1&filter=userName%20eq%20%22sp5mcwxfoabbf-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32a1f940-98ea-44ba-bfe4-3a396b184f90","externalId":"sp5mcwxfoabbf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.915Z","lastModified":"2026-12-24T20:43:36.915Z","location":"http://127.0.0.1:37625/scim/v2/Users/32a1f940-98ea-44ba-bfe4-3a396b184f90"},"userName":"sp5mcwxfoabbf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=2&filter=userName%20eq%20%22sp5mcwxfoabbf-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32a1f940-98ea-44ba-bfe4-3a396b184f90","externalId":"sp5mcwxfoabbf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.915Z","lastModified":"2026-12-24T20:43:36.915Z","location":"http://127.0.0.1:37625/scim/v2/Users/32a1f940-98ea-44ba-bfe4-3a396b184f90"},"userName":"sp5mcwxfoabbf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2306b6d4-300f-461a-b2ec-d141ea585baa","externalId":"sp5mcwxksljjt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.456Z","lastModified":"2026-12-24T20:43:38.456Z","location":"http://127.0.0.1:37625/scim/v2/Users/2306b6d4-300f-461a-b2ec-d141ea585baa"},"userName":"sp5mcwxksljjt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=-2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2306b6d4-300f-461a-b2ec-d141ea585baa","externalId":"sp5mcwxksljjt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.456Z","lastModified":"2026-12-24T20:43:38.456Z","location":"http://127.0.0.1:37625/scim/v2/Users/2306b6d4-300f-461a-b2ec-d141ea585baa"},"userName":"sp5mcwxksljjt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1faccbde-5005-41fe-bd3e-5c791be9195a","externalId":"sp5mcwx8wln3k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.449Z","lastModified":"2026-12-24T20:43:38.449Z","location":"http://127.0.0.1:37625/scim/v2/Users/1faccbde-5005-41fe-bd3e-5c791be9195a"},"userName":"sp5mcwx8wln3k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=0&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1faccbde-5005-41fe-bd3e-5c791be9195a","externalId":"sp5mcwx8wln3k-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.449Z","lastModified":"2026-12-24T20:43:38.449Z","location":"http://127.0.0.1:37625/scim/v2/Users/1faccbde-5005-41fe-bd3e-5c791be9195a"},"userName":"sp5mcwx8wln3k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6450b5d-85d4-470e-871b-471bd9a6622b","externalId":"sp5mcwxirwevl-one-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.500Z","lastModified":"2026-12-24T20:43:34.500Z","location":"http://127.0.0.1:37625/scim/v2/Users/b6450b5d-85d4-470e-871b-471bd9a6622b"},"userName":"sp5mcwxirwevl-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a38d4a28-c098-4117-be4f-062bf7fecfbb","externalId":"sp5mcwxirwevl-two-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.503Z","lastModified":"2026-12-24T20:43:34.503Z","location":"http://127.0.0.1:37625/scim/v2/Users/a38d4a28-c098-4117-be4f-062bf7fecfbb"},"userName":"sp5mcwxirwevl-two@example.com","name":{"familyName":"Quill","givenName":"Two"},"displayName":"Two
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b6450b5d-85d4-470e-871b-471bd9a6622b","externalId":"sp5mcwxirwevl-one-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.500Z","lastModified":"2026-12-24T20:43:34.500Z","location":"http://127.0.0.1:37625/scim/v2/Users/b6450b5d-85d4-470e-871b-471bd9a6622b"},"userName":"sp5mcwxirwevl-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af2ff770-e4a8-4e9d-8d7d-c2ad8f290801","externalId":"sp5mcwxrzg4tg-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.639Z","lastModified":"2026-12-24T20:43:33.639Z","location":"http://127.0.0.1:37625/scim/v2/Users/af2ff770-e4a8-4e9d-8d7d-c2ad8f290801"},"userName":"sp5mcwxrzg4tg-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77291805-394c-4485-8f0d-7193344e897b","externalId":"sp5mcwxrzg4tg-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.642Z","lastModified":"2026-12-24T20:43:33.642Z","location":"http://127.0.0.1:37625/scim/v2/Users/77291805-394c-4485-8f0d-7193344e897b"},"userName":"sp5mcwxrzg4tg-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80113966-0b14-46c3-9af4-f4f8ddce1f8d","externalId":"sp5mcwxrzg4tg-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.648Z","lastModified":"2026-12-24T20:43:33.648Z","location":"http://127.0.0.1:37625/scim/v2/Users/80113966-0b14-46c3-9af4-f4f8ddce1f8d"},"userName":"sp5mcwxrzg4tg-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d28dc130-73d4-49c6-907a-dfe2973f3d1c","externalId":"sp5mcwxrzg4tg-crowd4-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.650Z","lastModified":"2026-12-24T20:43:33.650Z","location":"http://127.0.0.1:37625/scim/v2/Users/d28dc130-73d4-49c6-907a-dfe2973f3d1c"},"userName":"sp5mcwxrzg4tg-crowd4@example.com","name":{"familyName":"Quill","givenName":"Crowd4"},"displayName":"Crowd4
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=1&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af2ff770-e4a8-4e9d-8d7d-c2ad8f290801","externalId":"sp5mcwxrzg4tg-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.639Z","lastModified":"2026-12-24T20:43:33.639Z","location":"http://127.0.0.1:37625/scim/v2/Users/af2ff770-e4a8-4e9d-8d7d-c2ad8f290801"},"userName":"sp5mcwxrzg4tg-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=2&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77291805-394c-4485-8f0d-7193344e897b","externalId":"sp5mcwxrzg4tg-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.642Z","lastModified":"2026-12-24T20:43:33.642Z","location":"http://127.0.0.1:37625/scim/v2/Users/77291805-394c-4485-8f0d-7193344e897b"},"userName":"sp5mcwxrzg4tg-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=3&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80113966-0b14-46c3-9af4-f4f8ddce1f8d","externalId":"sp5mcwxrzg4tg-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.648Z","lastModified":"2026-12-24T20:43:33.648Z","location":"http://127.0.0.1:37625/scim/v2/Users/80113966-0b14-46c3-9af4-f4f8ddce1f8d"},"userName":"sp5mcwxrzg4tg-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=4&count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d28dc130-73d4-49c6-907a-dfe2973f3d1c","externalId":"sp5mcwxrzg4tg-crowd4-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.650Z","lastModified":"2026-12-24T20:43:33.650Z","location":"http://127.0.0.1:37625/scim/v2/Users/d28dc130-73d4-49c6-907a-dfe2973f3d1c"},"userName":"sp5mcwxrzg4tg-crowd4@example.com","name":{"familyName":"Quill","givenName":"Crowd4"},"displayName":"Crowd4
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=1&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af2ff770-e4a8-4e9d-8d7d-c2ad8f290801","externalId":"sp5mcwxrzg4tg-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.639Z","lastModified":"2026-12-24T20:43:33.639Z","location":"http://127.0.0.1:37625/scim/v2/Users/af2ff770-e4a8-4e9d-8d7d-c2ad8f290801"},"userName":"sp5mcwxrzg4tg-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd1.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77291805-394c-4485-8f0d-7193344e897b","externalId":"sp5mcwxrzg4tg-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.642Z","lastModified":"2026-12-24T20:43:33.642Z","location":"http://127.0.0.1:37625/scim/v2/Users/77291805-394c-4485-8f0d-7193344e897b"},"userName":"sp5mcwxrzg4tg-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=3&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80113966-0b14-46c3-9af4-f4f8ddce1f8d","externalId":"sp5mcwxrzg4tg-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.648Z","lastModified":"2026-12-24T20:43:33.648Z","location":"http://127.0.0.1:37625/scim/v2/Users/80113966-0b14-46c3-9af4-f4f8ddce1f8d"},"userName":"sp5mcwxrzg4tg-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd3.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d28dc130-73d4-49c6-907a-dfe2973f3d1c","externalId":"sp5mcwxrzg4tg-crowd4-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.650Z","lastModified":"2026-12-24T20:43:33.650Z","location":"http://127.0.0.1:37625/scim/v2/Users/d28dc130-73d4-49c6-907a-dfe2973f3d1c"},"userName":"sp5mcwxrzg4tg-crowd4@example.com","name":{"familyName":"Quill","givenName":"Crowd4"},"displayName":"Crowd4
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=1&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af2ff770-e4a8-4e9d-8d7d-c2ad8f290801","externalId":"sp5mcwxrzg4tg-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.639Z","lastModified":"2026-12-24T20:43:33.639Z","location":"http://127.0.0.1:37625/scim/v2/Users/af2ff770-e4a8-4e9d-8d7d-c2ad8f290801"},"userName":"sp5mcwxrzg4tg-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd1.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77291805-394c-4485-8f0d-7193344e897b","externalId":"sp5mcwxrzg4tg-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.642Z","lastModified":"2026-12-24T20:43:33.642Z","location":"http://127.0.0.1:37625/scim/v2/Users/77291805-394c-4485-8f0d-7193344e897b"},"userName":"sp5mcwxrzg4tg-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwxrzg4tg","active":true,"emails":[{"value":"sp5mcwxrzg4tg-crowd2.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80113966-0b14-46c3-9af4-f4f8ddce1f8d","externalId":"sp5mcwxrzg4tg-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.648Z","lastModified":"2026-12-24T20:43:33.648Z","location":"http://127.0.0.1:37625/scim/v2/Users/80113966-0b14-46c3-9af4-f4f8ddce1f8d"},"userName":"sp5mcwxrzg4tg-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxrzg4tg%22&startIndex=4&count=3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d28dc130-73d4-49c6-907a-dfe2973f3d1c","externalId":"sp5mcwxrzg4tg-crowd4-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.650Z","lastModified":"2026-12-24T20:43:33.650Z","location":"http://127.0.0.1:37625/scim/v2/Users/d28dc130-73d4-49c6-907a-dfe2973f3d1c"},"userName":"sp5mcwxrzg4tg-crowd4@example.com","name":{"familyName":"Quill","givenName":"Crowd4"},"displayName":"Crowd4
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9cafc660-9007-45f3-a25a-7ebb576deaf3","externalId":"sp5mcwx96rztc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.493Z","lastModified":"2026-12-24T20:43:34.493Z","location":"http://127.0.0.1:37625/scim/v2/Users/9cafc660-9007-45f3-a25a-7ebb576deaf3"},"userName":"sp5mcwx96rztc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=1&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9cafc660-9007-45f3-a25a-7ebb576deaf3","externalId":"sp5mcwx96rztc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.493Z","lastModified":"2026-12-24T20:43:34.493Z","location":"http://127.0.0.1:37625/scim/v2/Users/9cafc660-9007-45f3-a25a-7ebb576deaf3"},"userName":"sp5mcwx96rztc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=1&count=50&filter=userName%20eq%20%22sp5mcwx96rztc-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9cafc660-9007-45f3-a25a-7ebb576deaf3","externalId":"sp5mcwx96rztc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.493Z","lastModified":"2026-12-24T20:43:34.493Z","location":"http://127.0.0.1:37625/scim/v2/Users/9cafc660-9007-45f3-a25a-7ebb576deaf3"},"userName":"sp5mcwx96rztc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6afdd0b9-e63a-4d9d-b974-a5ade889858f","externalId":"sp5mcwxzzq5v1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.891Z","lastModified":"2026-12-24T20:43:34.891Z","location":"http://127.0.0.1:37625/scim/v2/Users/6afdd0b9-e63a-4d9d-b974-a5ade889858f"},"userName":"sp5mcwxzzq5v1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ea798d3-4222-418c-821b-7c45ab84a79b","externalId":"sp5mcwxzzq5v1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.896Z","lastModified":"2026-12-24T20:43:34.896Z","location":"http://127.0.0.1:37625/scim/v2/Users/7ea798d3-4222-418c-821b-7c45ab84a79b"},"userName":"sp5mcwxzzq5v1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users?count=1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6afdd0b9-e63a-4d9d-b974-a5ade889858f","externalId":"sp5mcwxzzq5v1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.891Z","lastModified":"2026-12-24T20:43:34.891Z","location":"http://127.0.0.1:37625/scim/v2/Users/6afdd0b9-e63a-4d9d-b974-a5ade889858f"},"userName":"sp5mcwxzzq5v1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzzq5v1","active":true,"emails":[{"value":"sp5mcwxzzq5v1-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
