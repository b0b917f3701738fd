App\Fence:
  relations:
    - { rel: self, href: /fence }
